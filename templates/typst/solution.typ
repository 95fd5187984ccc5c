#block(sticky: true, breakable: false, above: 0.9em, width: 100%, stroke: (top: 0.3pt + luma(60%)), inset: (top: 0.7em))[
<% if question.given_latex %>
*Given*#h(0.4em) <% for given in question.given_latex %><< given | math >><< "." if loop.last else "," >>\u{2004} <% endfor %>#aside(text(size: 9.5pt, emph[<< question.working | rich(italic=true) >>]))
<% else %>
*Model answer*
<% endif %>
]
<% for step in question.steps %>
#block(breakable: false, sticky: << step.leads | lower | raw >>, width: 100%, above: << 1.0 if step.say or "figure" in step else 0.75 >>em)[
<% if step.say or "part" in step or "marks" in step %>
#marked([<% if "part" in step %><< ("(" ~ step.part ~ ")") | bold >> <% endif %><< step.say | rich >>], [<% if "marks" in step %>#text(size: 9pt)[<< step.marks >>]<% endif %>])
<% endif %>
<% if step.latex %>
<< step.latex | equation >>
<% endif %>
<% if "table" in step %>
<% with table = step.table %><% include "table.typ" %><% endwith %>
<% endif %>
<% if "figure" in step %>
#align(center)[<< step.figure | figure >>]
<% endif %>
]
<% endfor %>
<% if question.mistakes or question.choices %>
#block(breakable: false, width: 100%, above: 1.2em, fill: luma(95%), inset: 7pt, text(size: 9.5pt)[
*For the marker.*
<% for choice in question.choices | selectattr("correct") %>
The right choice is << ("(" ~ choice.letter ~ ")") | bold >>.
<% endfor %>
<% for choice in question.choices | selectattr("why") %>
\ << "(" ~ choice.letter ~ ")" >> << choice.latex | math >>: << choice.why | rich >>
<% endfor %>
<% for mistake in question.mistakes if not question.choices %>
<% if not loop.first %>\ <% endif %><< mistake.latex | math >>: << mistake.why | rich >>
<% endfor %>
])
<% endif %>
