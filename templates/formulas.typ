// Sets the formulas, rows, paragraphs, tables and figures of the PDF, a piece to a page.
// `column` is the width that print.css leaves to formulas.
#let column = 115mm
#let page-width = 172mm
#let page-height = 215mm
#let beside-width = 108mm
#let list-width = 54mm

#set page(width: auto, height: auto, margin: 0pt, fill: none)
#set text(font: "STIX Two Math", size: 9.5pt, top-edge: "bounds", bottom-edge: "bounds")
#set par(leading: 4pt, spacing: 4pt, linebreaks: "simple")
#show math.equation: set text(font: ("STIX Two Math", "Fira Sans"))

#let sans(words, ..style) = text(font: ("Fira Sans", "STIX Two Math"), ..style, words)
#let result(words) = sans(words, size: 0.92em, weight: 500)
#let remark(words) = sans(words, size: 0.8em, fill: luma(70))
#let earlier(words) = sans(words, size: 0.82em, fill: rgb("8a2a8a"))
#let owner(words) = sans(words, size: 0.72em, fill: luma(70)) + h(0.08em)

// The last resort, for what cannot be broken: smaller, but whole.
#let fitted(body, width) = {
  let size = measure(body)
  let factor = calc.min(width / calc.max(size.width, 1pt), page-height / calc.max(size.height, 1pt))
  if factor < 1 { box(scale(factor * 100%, reflow: true, body)) } else { body }
}

// Pieces fill each line, and every line but the first starts past the equals sign.
#let broken(pieces, room) = {
  let (indent, used) = (1.3em.to-absolute(), 0pt)
  for (index, piece) in pieces.enumerate() {
    let piece = fitted(box(piece), room - if index > 0 { indent } else { 0pt })
    let width = measure(piece).width
    if index > 0 and used + width > room {
      linebreak() + box(width: indent)
      used = indent
    }
    used += width
    piece
  }
}

// A part stays whole if it fits on a line. Otherwise it starts one, and breaks between its pieces.
// Only the last part, the result, may run on after one that was broken.
// Lines hang from the head, unless one must hold a piece nearly as wide as the column.
#let chain(head, ..parts) = () => {
  let parts = parts.pos()
  let wholes = parts.map(pieces => box(pieces.map(box).join()))
  let widths = wholes.map(whole => measure(whole).width)
  let hang = if head == none { 1em.to-absolute() } else { measure(head).width }
  let is-cramped = parts.zip(widths).any(((pieces, width)) => (
    width > column - hang and pieces.any(piece => measure(piece).width > 0.8 * column)
  ))
  let indent = if is-cramped { 0.5em.to-absolute() } else { hang }
  let body = if head != none { box(head) }
  for (index, pieces) in parts.enumerate() {
    let room = column - if index == 0 { hang } else { indent }
    if widths.at(index) <= room {
      body += wholes.at(index)
    } else {
      if index > 0 { body += linebreak() }
      body += broken(pieces, room)
      if index < parts.len() - 2 and widths.at(index + 1) <= column - indent {
        body += linebreak()
      }
    }
  }
  par(hanging-indent: indent, body)
}

// The strut gives plain lines one height, and so one baseline, whatever letters they have.
#let strut = box(height: 11.5pt, baseline: 4pt)
#let short(maths) = strut + box(maths)
#let formula(..lines) = context {
  let body = block(width: column, inset: (y: 1pt), lines.pos().map(line => line()).join())
  if lines.pos().len() > 6 { fitted(body, column) } else { body }
}
#let alone(maths) = page(context fitted(box($display(maths)$), page-width))
#let inline(maths) = page(context fitted(box(text(size: 10.2pt, maths)), page-width))
// This page is taller than its strut by the formula's depth below the baseline.
#let depth(maths) = page(context [#fitted(box(text(size: 10.2pt, maths)), page-width)#box(height: 100pt)])
#let folio(number) = page(sans(number, size: 8.4pt, number-width: "tabular", top-edge: 7.5pt, bottom-edge: -1.5pt))

// Rows. They look as document.css makes them when a project has a style sheet of its own.
#let words(body, size: 8.2pt, ..style) = {
  set par(leading: 0pt)
  sans(body, size: size, fill: luma(17), top-edge: 0.82 * size, bottom-edge: -0.38 * size, ..style)
}
#let variable(body) = text(font: ("STIX Two Math", "Fira Sans"), size: 1.14em, style: "normal", body)
#let typed(body) = text(
  font: ("Fira Code", "Fira Sans", "STIX Two Math"), size: 0.92em, weight: 400, features: (calt: 0), body,
)
#let lowered(body) = text(size: 0.74em, baseline: 0.2em, body)
#let cited(body) = text(size: 0.84em, fill: luma(85), style: "normal", box(body))
#let assumed(body) = h(1em) + box(stroke: 0.5pt + rgb("7a4d00"), inset: (x: 2pt), outset: (top: 1.8pt, bottom: 2.4pt), sans(
  body, size: 6.8pt, weight: 500, fill: rgb("7a4d00"), top-edge: 4pt, bottom-edge: 0pt,
))
#let rule = 0.4pt + rgb("d3d8de")
// A stack, since a grid lays out its cells twice.
#let row(about, maths, room, above: rule) = block(width: 100%, stroke: (top: above), inset: (y: room), stack(
  dir: ltr, spacing: 2.5mm,
  align(horizon, block(width: page-width - column - 2.5mm, about)), align(horizon, maths),
))
#let step(about, maths) = row(words(about), maths, 2pt)
#let decision(about, maths) = row(words(about, style: "italic"), maths, 2pt)
#let value(about, maths, apart: false, beside: false, fits: false) = row(
  words(about),
  if beside and not fits { context fitted(box(maths), beside-width - page-width + column) } else { maths },
  1pt, above: if apart { 0.4pt + luma(150) } else { rule },
)
// Two values to a line. Their symbols line up, unless one needs more room.
#let half-width = 84mm
#let half(about, maths, fits: false) = {
  let cell(maths, room) = block(width: half-width, inset: (y: 1pt), stack(
    dir: ltr, spacing: 2mm,
    align(horizon, block(width: half-width - room - 2mm, words(about))), align(horizon, maths),
  ))
  if fits { cell(maths, 31mm) } else {
    context {
      let width = measure(maths).width
      cell(if width > 58mm { fitted(box(maths), 58mm) } else { maths }, calc.clamp(width.pt(), 31mm.pt(), 58mm.pt()) * 1pt)
    }
  }
}
#let halves(..cells) = stack(..cells.pos().chunks(2).map(pair => block(width: 100%, stroke: (top: rule), stack(
  dir: ltr, spacing: page-width - 2 * half-width, ..pair.map(cell => align(horizon, cell)),
))))
#let source(body) = block(width: 100%, stroke: (top: rule), inset: (top: 3pt, bottom: 0.5pt), words(text(fill: luma(85), body), size: 7.2pt))
#let meaning(term, body) = block(inset: (bottom: 1.2pt), words(size: 7.6pt, context par(hanging-indent: 10mm, {
  term + h(calc.max(10mm - measure(term).width, 3pt)) + body
})))
#let rows(width, ..rows) = page(width: width, stack(..rows))

#let bar(share, status) = box(width: 4em, height: 0.65em, fill: rgb("d3d8de"), place(left, rect(
  width: share, height: 100%, fill: rgb(if status == "fail" { "a31515" } else { "1f4470" }),
)))
#let verdicts = (
  pass: (rgb("17592f"), (:)),
  fail: (white, (fill: rgb("a31515"))),
  unverified: (rgb("7a4d00"), (stroke: (thickness: 0.8pt, paint: rgb("7a4d00"), dash: "dashed"))),
)
#let outcome(ratio, middle, status, said) = box(words(size: 8.4pt, number-width: "tabular", {
  let (ink, frame) = verdicts.at(status)
  ratio + h(0.5em)
  if type(middle) == str { box(width: 4em, align(center, text(fill: luma(85), middle))) } else { middle }
  h(0.5em) + box(width: 6.9em, outset: (top: 1.2pt, bottom: -0.6pt), ..frame, align(center, text(fill: ink, weight: 500, said)))
}))
#let named(body) = text(weight: 500, body)
#let check(about, outcome, maths, fits: false) = {
  let name(room) = pad(left: 6.7pt, right: room, words(about, size: 9pt))
  // A short comparison shares the line of its name.
  let beside = grid(columns: (page-width - column - 1pt, 1fr, auto), align: horizon, name(2mm), maths, outcome)
  let under = stack(
    spacing: 2pt,
    place(right, dy: 0.5pt, outcome) + name(44mm),
    pad(left: page-width - column - 1pt, maths),
  )
  pad(top: 1.5pt, bottom: 2.5pt, left: 1pt, block(
    width: 100%, fill: rgb("f1f4f7"), stroke: (left: 2pt + rgb("1f4470")), inset: (top: 3.3pt, bottom: 2.5pt),
    if fits { beside } else { context if measure(maths).width < column - 47mm { beside } else { under } },
  ))
}

// Lines of text as CSS places them, `spacing` times their size apart.
#let spaced(size, spacing, body) = {
  set par(leading: 0pt)
  set text(font: ("Fira Sans", "STIX Two Math"), size: size, fill: luma(17), overhang: false)
  set text(top-edge: (0.335 + spacing / 2) * size, bottom-edge: (0.335 - spacing / 2) * size)
  body
}
#let citation(body) = text(size: 0.88em, fill: luma(85), box(body))
// `kinds` are the tag and the classes of the box, which keeps its own margins and its border.
#let paragraph(width, kinds, body) = page(width: width, if "h5" in kinds {
  spaced(9.025pt, 1.2, pad(bottom: 0.25em, named(body)))
} else if "note" in kinds {
  let border = if "warning" in kinds or "departure" in kinds { 3pt } else { 1.5pt }
  let left = if "remark" in kinds { 0pt } else { border + 0.7em }
  spaced(8.55pt, 1.3, pad(left: left, top: if "continued" in kinds { 0.15em } else { 0pt }, body))
} else {
  spaced(8.36pt, 1.25, align(if "figcaption" in kinds { center } else { left }, body))
})

// Tables, as document.css makes them. A column is its width, its indent and whether it is of numbers.
#let unit(body) = text(weight: 400, body)
#let judged(outcome) = block(height: 1.25em, inset: (top: 1.2pt), outcome)
#let table-row(columns, cells, above, room, side) = block(
  stroke: (top: above), inset: (top: above.thickness + room, bottom: room),
  stack(dir: ltr, ..columns.zip(cells).map((((width, indent, is-numeric), body)) => {
    // The last point is lent, so that a text which just fits is not broken.
    let inset = if is-numeric { (left: indent - 1pt, right: 0.45em) } else { (left: indent, right: 0.45em - 1pt) }
    set align(side + if is-numeric { right } else { left })
    set text(number-width: "tabular") if is-numeric
    block(width: width, inset: inset, body)
  })),
)
#let table-rows(columns, titles: none, ends: false, ..rows) = page(spaced(8.36pt, 1.25, {
  let thick = 0.7pt + luma(17)
  block(stroke: (bottom: if ends { thick }), inset: (bottom: if ends { 0.7pt } else { 0pt }), stack(
    ..if titles != none { (text(weight: 500, table-row(columns, titles, thick, 0.3em, bottom)),) },
    ..rows.pos().map(cells => table-row(columns, cells, rule, 0.09em, top)),
  ))
}))
#let sketch(svg) = page(image(bytes(svg), format: "svg"))
