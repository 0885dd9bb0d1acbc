// Lays out the values of data.py. A string is shown as it is: nothing here may pass one to eval.
#let book = json(bytes(sys.inputs.book))

#let (ink, quiet, rule, faint, accent) = ("#1c2430", "#596475", "#c9d0d9", "#e9edf1", "#1f4e79").map(rgb)
#let grounds = (selected: rgb("#dcebfa"), known: rgb("#fdeec8"), mismatch: rgb("#f9d3d0"))
#let paddings = ("": 0.42em, "long": 0.29em, "long longer": 0.2em, "pages": 0.34em)

#set document(title: book.name, date: none)
#set text(
  font: ("Libertinus Serif", "DejaVu Sans"), size: 10.5pt, fill: ink, lang: "en", region: "us",
  number-type: "lining", number-width: "tabular", ligatures: false, hyphenate: false,
)
#set page(paper: "us-letter", margin: (x: 0.55in, top: 0.85in, bottom: 0.7in))
// Headings make the contents and the bookmarks. The titles that show are set apart from them.
#show heading: none

#let note(body) = block(above: 0.7em, below: 0.7em, text(size: 8.5pt, fill: quiet, body))
#let caption(body) = block(sticky: true, below: 0.6em, text(size: 10pt, weight: "bold", body))
#let title(body) = block(sticky: true, below: 1em, text(size: 15pt, weight: "bold", body))
#let warning(body) = block(width: 100%, inset: 0.6em, fill: rgb("#fdf1f0"), stroke: (left: 2pt + rgb("#b3261e")), body)
#let linked(anchor, body) = link(label(anchor), text(fill: accent, body))
#let entry(level, number, name, is-listed: true) = heading(
  level: level, outlined: is-listed, bookmarked: true, if number == "" { name } else { number + ". " + name },
)

#let pages(name, body, side: 0.55in) = page(
  margin: (x: side, top: 0.85in, bottom: 0.7in),
  header: {
    set text(size: 8.5pt, fill: quiet)
    let words = book.running_title.clusters()
    let shown = if words.len() > 105 { words.slice(0, 104).join() + "…" } else { book.running_title }
    grid(
      columns: (1fr, auto), column-gutter: 2em, align: bottom, inset: (bottom: 0.5em),
      shown, text(fill: accent, weight: "bold", name),
      grid.hline(stroke: 0.4pt + rule),
    )
  },
  footer: context align(center, text(size: 8.5pt, fill: quiet, counter(page).display("1 of 1", both: true))),
  body,
)

#let number-cell(cell) = {
  let body = cell.text
  if "supplied" in cell.kinds { body = emph(body) }
  if "excluded" in cell.kinds { body = strike(body) }
  // A mark hangs in the cell's padding, so that digits stay in line.
  if cell.marks != "" {
    let marks = box(width: 3em, align(left, text(size: 0.7em, cell.marks)))
    body = box(body + box(width: 0pt, place(bottom + left, dx: 0.08em, dy: -0.35em, marks)))
  }
  let ground = cell.kinds.map(kind => grounds.at(kind, default: none)).filter(each => each != none).at(-1, default: auto)
  (body, if cell.fill == "" { ground } else { rgb(cell.fill) })
}

#let label-cell(cell) = {
  let words = {
    cell.text
    set text(size: 0.9em, weight: "regular")
    if cell.formula != "" { h(0.6em, weak: true) + " " + text(fill: quiet, cell.formula) }
    if cell.sources != () {
      let word = if cell.sources.len() > 1 { "Exhibits\u{a0}" } else { "Exhibit\u{a0}" }
      let links = cell.sources.map(((number, anchor)) => box(linked(anchor, number)))
      h(0.6em, weak: true) + " " + text(fill: accent, word + links.join(", "))
    }
  }
  if cell.number == "" { return words }
  par(hanging-indent: 2.3em, box(width: 2.3em, text(fill: quiet, cell.number)) + words)
}

#let table-cell(cell, style) = {
  let (body, ground) = if type(cell) == str {
    (cell, auto)
  } else if "kinds" in cell {
    number-cell(cell)
  } else if "to" in cell {
    (linked(cell.to, cell.text), auto)
  } else {
    (label-cell(cell), auto)
  }
  if style in ("total", "answer") { body = text(weight: "bold", body) }
  if ground == auto and style == "answer" { ground = rgb("#eef2f6") }
  if ground == auto { body } else { table.cell(fill: ground, body) }
}

#let table-row(row) = if row.style == "heading" {
  let body = text(fill: accent, weight: "bold", table-cell(row.cells.first(), ""))
  // As a header, it is never left at the foot of a page.
  (table.header(level: 2, repeat: false, table.cell(colspan: row.cells.len(), align: left, pad(top: 0.3em, body))),)
} else {
  let above = if row.style in ("total", "opening") { (table.hline(stroke: 0.5pt + rule),) } else { () }
  above + row.cells.map(cell => table-cell(cell, row.style))
}

#let panel(panel, length) = block(above: 1.3em, below: 0.7em, breakable: not panel.is_short, {
  if panel.title != "" { caption(panel.title) }
  set text(size: if panel.is_dense or length == "long longer" { 8.5pt } else { 9.5pt })
  set par(leading: 0.4em)
  let head(body) = text(size: 0.92em, weight: "bold", body)
  let group((name, count)) = table.cell(
    colspan: count, align: center + bottom, stroke: (bottom: none),
    if name != "" { block(width: 100%, inset: (bottom: 0.35em), stroke: (bottom: 0.4pt + rule), head(name)) },
  )
  table(
    columns: panel.widths.map(width => width * 1fr),
    align: panel.are_numbers.map(is-number => if is-number { right } else { left }),
    inset: (left: 0.25em, right: 0.55em, y: paddings.at(length)),
    stroke: (x: none, y: 0.3pt + faint),
    table.header(
      table.hline(stroke: 0.9pt + ink),
      ..panel.groups.map(group),
      ..panel.headings.map(name => table.cell(stroke: (top: none), align(bottom, head(name)))),
      table.hline(stroke: 0.5pt + ink),
    ),
    ..panel.folds.map(at => table.vline(x: at, stroke: 0.5pt + ink)),
    ..panel.rows.map(table-row).flatten(),
    table.hline(stroke: 0.5pt + ink),
  )
})

#let contents-of(exhibit) = {
  for each in exhibit.blocks {
    if each.kind == "table" {
      for part in each.panels { panel(part, exhibit.length) }
      for words in each.notes { note(words) }
    } else if each.kind == "chart" {
      block(above: 1.3em, breakable: false, {
        caption(each.title)
        block(below: 0pt, image(bytes(each.svg), format: "svg", width: 100%, alt: each.title))
        note(each.caption)
      })
    } else if each.style == "warning" {
      warning(each.text)
    } else {
      par(each.text)
    }
  }
  set text(size: 8.5pt)
  for each in exhibit.footnotes {
    let mark = box(width: 1.5em, outset: (y: 0.25em), fill: grounds.at(each.kind, default: none), align(center, strong(each.mark)))
    block(above: 0.8em, below: 0pt, grid(columns: (2em, 1fr), mark, each.text))
  }
}

#let span(each) = {
  let body = text(weight: if each.bold { "bold" } else { "regular" }, style: if each.italic { "italic" } else { "normal" }, each.text)
  if each.to == none { body } else { linked(each.to, body) }
}

#let prose(passages) = for passage in passages {
  if "spans" in passage {
    par(passage.spans.map(span).join())
  } else {
    let items = passage.items.map(prose)
    let look = (tight: false, indent: 1em, spacing: 0.8em)
    if passage.start == none { list(..look, ..items) } else { enum(start: passage.start, ..look, ..items) }
  }
}

#page(margin: (x: 1.1in, y: 1in), {
  v(1.5fr)
  text(size: 12pt, fill: quiet, book.byline)
  block(above: 1.2em, below: 1.6em, text(size: if book.title.len() > 160 { 14pt } else { 24pt }, weight: "bold", book.title))
  line(length: 100%, stroke: 1pt + accent)
  for headline in book.headlines.filter(each => each != book.title) { par(text(size: 16pt, fill: accent, headline)) }
  if book.signer != "" { block(above: 3em, text(size: 12pt, book.signer)) }
  v(2.5fr)
  note(book.colophon)
})

#pages("Contents", side: 1.1in, {
  entry(1, "", "Contents", is-listed: false)
  title("Contents")
  show outline.entry.where(level: 1): set block(above: 1em)
  show outline.entry.where(level: 1): set text(weight: "bold")
  set outline.entry(fill: text(fill: quiet, weight: "regular", repeat(gap: 0.25em, ".")))
  outline(title: none, indent: 1.6em)
})

#if book.memorandum != none {
  pages(book.memorandum.title, side: 1.1in, {
    entry(1, "", book.memorandum.title)
    title(book.memorandum.title)
    set text(size: 11.5pt)
    if book.memorandum.caution != "" { warning(book.memorandum.caution) }
    for section in book.memorandum.sections {
      if section.heading != "" {
        block(sticky: true, above: 1.6em, below: 0.9em, {
          entry(2, "", section.heading)
          text(size: 12.5pt, weight: "bold", fill: accent, section.heading)
        })
      }
      prose(section.passages)
    }
    if book.signer != "" {
      block(above: 4.5em, width: 60%, breakable: false, inset: (top: 0.6em), stroke: (top: 0.5pt + ink), book.signer)
    }
  })
}

#for chapter in book.chapters {
  for (at, exhibit) in chapter.exhibits.enumerate() {
    pages(exhibit.name, {
      if at == 0 { entry(1, chapter.number, chapter.title) }
      if chapter.exhibits.len() > 1 { entry(2, exhibit.number, exhibit.short_title, is-listed: chapter.lists_exhibits) }
      [#metadata(none)#label(exhibit.anchor)]
      title(exhibit.title)
      contents-of(exhibit)
    })
  }
}
