"""Reading pages, and filling in their forms as a browser without scripts would."""

from bs4 import BeautifulSoup


def html(response):
    return BeautifulSoup(response.text, "html.parser")


def text_of(response):
    return " ".join(html(response).get_text(" ").split())


def verdicts(response):
    found = html(response).select("[data-verdict]")
    return {each["data-question"]: each["data-verdict"] for each in found}


def form_values(form):
    """What the form sends if nothing in it is changed."""
    values = {}
    for control in form.select("input[name], textarea[name], select[name]"):
        if control.name == "textarea":
            value = control.text.removeprefix("\r\n").removeprefix("\n")
        elif control.name == "select":
            value = (control.select_one("[selected]") or control.option)["value"]
        elif control.get("type") in ("checkbox", "radio") and not control.has_attr("checked"):
            continue
        else:
            value = control.get("value", "")
        values.setdefault(control["name"], []).append(value)
    return values


def answer_boxes(typed):
    return {f"answer-{question}": text for question, text in typed.items()}
