<# The marker's sheet and the blueprint. #>
<% for table in tables %>
#block(breakable: false, below: 1.5em, width: 100%)[
<< table.title | bold >>

<% set top = [table.head, table.units] | select | list %>
#layout(room => {
  let body = text(size: 9pt, table(columns: << table.head | length >>, inset: (x: 4pt, y: 3.5pt),
    align: (x, y) => if x < << table.labels >> { left } else { right },
    stroke: (x, y) => if y == << top | length >> { (top: 0.5pt) }, fill: (x, y) => if y > << top | length >> and calc.odd(y - << top | length >>) { luma(94%) },
<% for row in top + table.rows %>
    <% for cell in row %>[<< cell | rich >>], <% endfor %>

<% endfor %>
  ))
  let wide = measure(body).width
  if wide <= room.width { body } else { scale(room.width / wide * 100%, reflow: true, box(width: wide + 1pt, body)) }
})
]
<% endfor %>
