<% include "footer.typ" %>
#whole[
<% include "heading.typ" %>
]
<% for section in sections %>
<% include "section.typ" %>
<% for question in section.questions %>
#whole[
<% include "question.typ" %>
]
<% endfor %>
<% endfor %>
<% if exam.layout.formula_sheet and formulas %>
#pagebreak()
#align(center, text(size: 12pt)[*Formulas*])
<% for formula in formulas %>
#block(breakable: false, above: 1.2em)[<< formula.title | rich >><< formula.latex | equation >>#pad(left: 8mm, text(size: 9pt)[<< formula.where | rich >>])]
<% endfor %>
<% endif %>
<% if final_answers %>
#block(above: 2em, sticky: true)[#rule *Answers*]
<% for row in final_answers %>
#item([<< (row.number ~ ".") | bold >>], [<% for answer in row.answers %><< answer | math >><% if not loop.last %>,#h(0.4em) <% endif %><% endfor %>], [])
<% endfor %>
<% endif %>
