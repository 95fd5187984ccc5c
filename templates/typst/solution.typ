#block(sticky: true, breakable: false, above: 0.9em, width: 100%, stroke: (top: 0.3pt + luma(60%)), inset: (top: 0.7em))[
<% if question.given_latex %>
#set text(size: 10pt)
*Given*#h(0.4em) <% for given in question.givens %><% if given.about %><< given.about | rich >><< "," if given.about[-1] == "$" or given.about[-1].isupper() else "" >> <% endif %><< given.latex | math >><< "." if loop.last else "," >>\u{2004} <% endfor %>#aside(emph[<< question.working | rich >>])
<% else %>
*Model answer*
<% endif %>
]
<% for block in question.blocks %>
#block(breakable: false, sticky: << block.leads | lower | raw >>, width: 100%, above: << 1.1 if block.say or block.figure else 0.75 >>em)[
<% if block.points %>#grid(columns: (1fr, 34mm), column-gutter: 4mm)[<% else %>#pad(right: 38mm)[<% endif %>

<% if block.part %><< ("(" ~ block.part ~ ")") | bold >> <% endif %><< block.say | rich >>
<% for line in block.lines %>
<< line | equation(32) >>
<% endfor %>
<% if block.figure and not block.wide %>
#align(center)[<< block.figure | figure >>]
<% endif %>
]<% if block.points %>[#set text(size: 9pt, fill: luma(30%));#set par(leading: 0.45em);#pad(top: 1.4pt, grid(columns: (6mm, 1fr), row-gutter: 0.7em<% for point in block.points %>, text(fill: black, weight: "bold")[<< point.marks >>], [<< point.point | rich >>]<% endfor %>))]<% endif %>

<% if block.table %>
<% with table = block.table, margin = true %><% include "table.typ" %><% endwith %>
<% endif %>
<% if block.wide %>
#align(center)[<< block.figure | figure >>]
<% endif %>
]
<% endfor %>
<% if question.mistakes or (question.choices and question.kind != "concept") %>
#block(breakable: false, width: 100%, above: 1.2em, fill: luma(95%), inset: 7pt, text(size: 9.5pt)[
*For the << exam.words.marker >>.*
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
