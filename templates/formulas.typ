// Sets the formulas of the PDF, one to a page. `column` is the width that print.css leaves them.
#let column = 121mm
#let page-width = 172mm
#let page-height = 215mm

#set page(width: auto, height: auto, margin: 0pt, fill: none)
#set text(font: "STIX Two Math", size: 10pt, top-edge: "bounds", bottom-edge: "bounds")
#set par(leading: 5pt, spacing: 6pt, linebreaks: "simple")
#show math.equation: set text(font: ("STIX Two Math", "Fira Sans"))

#let sans(words, ..style) = text(font: ("Fira Sans", "STIX Two Math"), ..style, words)
#let result(words) = sans(words, size: 0.92em, weight: 500)
#let remark(words) = sans(words, size: 0.8em, fill: luma(70))
#let owner(words) = sans(words, size: 0.72em, fill: luma(70))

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
#let chain(head, ..parts) = () => {
  let indent = if head == none { 1em.to-absolute() } else { measure(head).width }
  let room = column - indent
  let body = if head != none { box(head) }
  for (index, pieces) in parts.pos().enumerate() {
    let whole = box(pieces.map(box).join())
    if measure(whole).width <= room {
      body += whole
    } else {
      if index > 0 { body += linebreak() }
      body += broken(pieces, room)
    }
  }
  par(hanging-indent: indent, body)
}

// The strut gives plain lines one height, and so one baseline, whatever letters they have.
#let strut = box(height: 11pt, baseline: 3pt)
#let short(maths) = page[#strut#box(maths)]
#let cell(body, width) = box(body) + h(calc.max(width - measure(body).width, 2pt))
#let cells(symbol, number, unit, ..rest) = page(context fitted(box({
  strut
  cell(symbol, 32mm - measure(number).width)
  box(number)
  cell(unit, 14mm)
  rest.pos().map(box).join()
}), column))
#let formula(..lines) = page(context {
  let body = block(width: column, lines.pos().map(line => line()).join())
  if lines.pos().len() > 6 { fitted(body, column) } else { body }
})
#let alone(maths) = page(context fitted(box($display(maths)$), page-width))
#let inline(maths) = page(context fitted(box(text(size: 10.5pt, maths)), page-width))
// This page is taller than its strut by the formula's depth below the baseline.
#let depth(maths) = page(context [#fitted(box(text(size: 10.5pt, maths)), page-width)#box(height: 100pt)])
