from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.service.pacing import taking_a_turn
from grader.service.queue import Queue, sweep, task
from grader.service.reports.leads import is_due, run_search
from grader.service.reports.models import LeadSearch


@task(Queue.BACKGROUND)
def search_for_leads(session: Session) -> None:
    with taking_a_turn("leads") as is_ours:
        if is_ours and run_search(session):
            search_for_leads.enqueue(session)


@sweep(seconds=5)
def ring_for_lead_searches(session: Session) -> None:
    if session.scalar(select(LeadSearch.assignment_id).where(is_due()).limit(1)):
        search_for_leads.enqueue(session)
