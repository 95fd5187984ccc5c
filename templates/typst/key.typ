<% include "footer.typ" %>
#whole[
#grid(columns: (auto, 1fr), column-gutter: 6mm, align: (left + bottom, right + bottom),
  text(size: 14pt)[<< ("Worked key: " ~ exam.short | truncate(40)) | bold >>], [<% if student.name %><< student.name >>#dotted;<% endif %><< student.id >>])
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
