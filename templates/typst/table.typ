<% set rows = [table.head] + table.rows %>
<% set most = rows | ems %>
#ruled(<< table.head | length >>, << table.total | lower | raw >>,<% if margin is defined %> margin: 38mm,<% endif %><% if most %> most: << most >>,<% endif %>

<% for row in rows %>
  <% for cell in row %>[<< cell | rich >>], <% endfor %>

<% endfor %>
)
