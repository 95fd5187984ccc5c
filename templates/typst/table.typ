<% set rows = [table.head] + table.rows %>
<% set most = rows | ems %>
#ruled(<< table.head | length >>, << table.total | lower | raw >>,<% if most %> most: << most >>,<% endif %>

<% for row in rows %>
  <% for cell in row %>[<< cell | rich >>], <% endfor %>

<% endfor %>
)
