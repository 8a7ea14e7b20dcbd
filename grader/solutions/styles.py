"""How a solution looks. It takes its text colour and font from the page around it."""

SOLUTION_CSS = """\
.worked-solution,.worked-hint{--worked-rule:#d5d9df;--worked-quiet:#525c69;\
--worked-accent:#1f5fae;--worked-wash:#e7eff9}
@media screen and (prefers-color-scheme:dark){.worked-solution,.worked-hint{\
--worked-rule:#3a4350;--worked-quiet:#aab4c2;--worked-accent:#8ab8f5;--worked-wash:#1c2e47}}
.worked-solution{counter-reset:worked-step}
.worked-solution math,.worked-hint math{font-family:"Latin Modern Math","STIX Two Math",\
"Cambria Math","DejaVu Math TeX Gyre",math;font-size:1em}
.worked-solution p,.worked-hint p{margin:.55em 0;max-width:44em}
.worked-solution h2,.worked-solution h3{font-size:1.08em;margin:0 0 .4em;break-after:avoid}
.worked-solution .heading>h2{font-size:1.2em;color:var(--worked-accent)}
.worked-solution>section{padding:1.1em 0;border-top:1px solid var(--worked-rule)}
.worked-solution>section:first-child{padding-top:0;border-top:0}
.worked-solution .step>h2::before{counter-increment:worked-step;content:counter(worked-step);\
display:inline-block;min-width:1.6em;margin-right:.55em;border-radius:.8em;line-height:1.6;\
text-align:center;color:var(--worked-accent);background:var(--worked-wash)}
.worked-solution .beside{display:flex;flex-wrap:wrap;gap:.4em 2em;align-items:flex-start}
.worked-solution .beside>div{flex:1 1 24em;min-width:0}
.worked-solution figure,.worked-hint figure{margin:.5em 0;min-width:0;break-inside:avoid}
.worked-solution .beside>figure{flex:0 1 27em;margin-inline:auto}
.worked-solution .diagrams{display:flex;flex-wrap:wrap;gap:.6em 2em;justify-content:center;\
align-items:flex-end}
.worked-solution .forces{display:grid;grid-template-columns:repeat(auto-fill,minmax(6.6em,1fr));\
gap:.1em .8em;margin:.6em 0 0;padding:0;list-style:none;font-size:.92em}
.worked-solution figcaption{text-align:center;font-size:.9em;color:var(--worked-quiet)}
.worked-solution .line,.worked-hint .line{padding:.22em 0 .22em 1.8em;text-indent:-1em;\
line-height:1.9;overflow:auto hidden;overflow-wrap:normal;break-inside:avoid}
.worked-solution .line *,.worked-hint .line *{text-indent:0}
.worked-solution .side,.worked-hint .side{display:inline-block}
.worked-solution .line math,.worked-hint .line math{padding-block:.12em}
.worked-solution .line+.line:has(.lead){margin-top:.45em}
.worked-solution .lead,.worked-hint .lead{margin-right:.7em;color:var(--worked-quiet)}
.worked-solution .note{display:inline-block;margin-left:.6em;color:var(--worked-quiet)}
.worked-solution .result{padding:0 .4em 0 .1em;border-radius:.3em;\
background:var(--worked-wash)}
.worked-solution .determinant,.worked-hint .determinant{border-inline:1px solid;margin:.2em}
.worked-solution mtd,.worked-hint mtd{padding:.2em .4em}
.worked-solution dl{display:grid;grid-template-columns:fit-content(55%) 1fr;gap:.45em 1.4em;\
align-items:baseline;margin:.6em 0 0}
.worked-solution dd{margin:0;font-weight:600}
.worked-solution dd .note{font-weight:400}
@media (max-width:34em){.worked-solution dl{display:block}.worked-solution dd{margin:0 0 .6em}\
.worked-solution .line,.worked-hint .line{padding-left:1em}}
@media print{.worked-solution>section:not(.long){break-inside:avoid}\
.worked-solution>.heading,.worked-solution h2+p{break-after:avoid}\
.worked-solution>section{padding:.7em 0}.worked-solution .line{overflow:visible}\
.worked-solution .statics-figure{zoom:.65}.worked-solution .beside{gap:.4em 1.2em}\
.worked-solution .beside>figure{flex:0 1 auto;min-width:17em}\
.worked-solution .beside>div{flex-basis:21em}.worked-solution .result{border-bottom:1px solid}}
"""

# Only for the page that stands alone.
PAGE_CSS = """\
:root{color-scheme:light dark}
body{max-width:66em;margin:0 auto;padding:1.2em 1em 3em;color:#1c222b;background:#fff;\
font:1rem/1.5 system-ui,"Segoe UI",Roboto,Arial,sans-serif;overflow-wrap:break-word}
h1{font-size:1.5em;line-height:1.25}
header{margin-bottom:1.5em}
@media screen and (prefers-color-scheme:dark){body{color:#e6e9ee;background:#1b2028}}
@media print{body{font-size:10.5pt;padding:0}header .statics-figure{zoom:.8}}
"""
