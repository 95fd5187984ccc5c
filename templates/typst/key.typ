<% include "footer.typ" %>
#whole[
#text(size: 14pt)[<< ("Worked key: " ~ exam.short | truncate(40)) | bold >>]#h(6mm) #aside[<% if student.name %><< student.name >>#dotted;<% endif %><< student.id >>]
#rule
]
<% for section in sections %>
<% include "section.typ" %>
<% for question in section.questions %>
#whole[
<% include "question.typ" %>
<% include "solution.typ" %>
]
<% endfor %>
<% endfor %>
