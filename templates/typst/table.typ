#ruled(<< table.head | length >>, << table.total | lower | raw >>,
<% for row in [table.head] + table.rows %>
  <% for cell in row %>[<< cell | rich >>], <% endfor %>

<% endfor %>
)
