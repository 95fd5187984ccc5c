<# The marker's sheet and the blueprint. #>
<% for table in tables %>
#block(breakable: false, below: 1.5em, width: 100%)[
<< table.title | bold >>

#layout(room => {
  let body = text(size: 9pt, table(columns: << table.head | length >>, inset: (x: 4pt, y: 3.5pt),
    align: (x, y) => if x < << table.labels >> { left } else { right },
    stroke: (x, y) => if y == 0 { (bottom: 0.5pt) }, fill: (x, y) => if y > 0 and calc.even(y) { luma(94%) },
<% for row in [table.head] + table.rows %>
    <% for cell in row %>[<< cell | rich >>], <% endfor %>

<% endfor %>
  ))
  let wide = measure(body).width
  if wide <= room.width { body } else { scale(room.width / wide * 100%, reflow: true, box(width: wide + 1pt, body)) }
})
]
<% endfor %>
