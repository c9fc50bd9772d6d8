//! Reads one network of a Pajek file, or one of its relations.

use super::line::{AXES, SHAPES, SHORT_KEYS, Words, is_comment};
use super::outline::{Item, Outline, Section};
use super::partitions::Partitions;
use super::relations::{self, Choice};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::graph::{Columns, Edge, Labels};
use crate::io::formats::document::{Document, Modes, on_one_line};
use crate::io::formats::numbered::vertex;
use crate::io::listing::Listing;
use crate::io::options::{ReadOptions, Reading};
use crate::io::text::entities::unescaped;
use crate::io::text::header::skipped_line;
use crate::io::text::lines::Lines;
use crate::io::text::numbers::{is_zero, value};
use crate::io::wording::{at_line, check_size, shown};

const UNREAD_END: &str = "`{text}` at the end of the line is not read";

#[derive(Default)]
struct Reader {
    outline: Outline,
    choice: Choice,
    document: Document,
    partitions: Partitions,
    /// Whether each vertex has had its line.
    is_described: Vec<bool>,
    /// The size of the first mode, if there are two.
    left: Option<u64>,
    /// The number of cells so far, within a matrix.
    cells: Option<u64>,
    has_title: bool,
    has_arcs: bool,
    has_edges: bool,
}

impl Reader {
    fn vertex_count(&self) -> u64 {
        self.is_described.len() as u64
    }

    fn declare_vertices(&mut self, sizes: Words, line: u64, control: &mut Control) -> Result<()> {
        let (count, left) = match sizes.take(2).map(str::parse).collect::<Vec<Result<u64, _>>>()[..]
        {
            [Ok(count)] => (count, None),
            [Ok(count), Ok(left)] if left <= count => (count, Some(left)),
            _ => {
                return at_line(
                    line,
                    "expected `*Vertices` with their number, and perhaps that of the first mode",
                );
            }
        };
        check_size(count, 0, count.saturating_mul(12), line)?;
        for number in 1..=count {
            control.tick(number as usize)?;
            self.document.declare(itoa::Buffer::new().format(number), line)?;
        }
        (self.is_described, self.left) = (memory::filled(count as usize, false)?, left);
        self.document.modes = left.map_or(Modes::One, |left| Modes::Two(left as usize));
        Ok(())
    }

    /// The numbers of rows and columns of a matrix.
    fn shape(&self) -> [u64; 2] {
        let count = self.vertex_count();
        self.left.map_or([count; 2], |left| [left, count - left])
    }

    fn end_matrix(&mut self, line: u64) -> Result<()> {
        let [rows, columns] = self.shape();
        match self.cells.take() {
            Some(cells) if cells != rows * columns => {
                at_line(line, format!("the matrix has {cells} cells, not {rows} by {columns}"))
            }
            _ => Ok(()),
        }
    }

    /// A line of data begins with a number.
    fn title(&mut self, mut words: Words, line: u64) {
        let text = words.rest();
        if words.next().is_some_and(|word| value(word).is_some()) {
            let sentence = "`{text}` stands above `*Vertices`, and is not read";
            self.document.passed_over.add(sentence, text, line);
        } else if !std::mem::replace(&mut self.has_title, true) {
            self.document.listing.notes.push(skipped_line(line));
        }
    }

    /// `1 "label" 0.2 0.8 box ic Red`
    fn vertex(&mut self, mut words: Words, line: u64) -> Result<()> {
        let (text, vertex) = (words.rest(), vertex(words.next(), self.vertex_count(), line)?);
        let document = &mut self.document;
        if std::mem::replace(&mut self.is_described[vertex as usize], true) {
            document.passed_over.add("`{text}` describes a vertex for the second time", text, line);
        }
        let is_quoted = words.rest().starts_with('"');
        words.next().map_or(Ok(()), |label| document.label(vertex, &unescaped(label), line))?;
        let mut keep = |name: &str, text: &str| {
            // Only the word after the number labels the vertex.
            let name = if name.eq_ignore_ascii_case("label") { "label_" } else { name };
            document.vertex_attributes.set_named(vertex, &on_one_line(name, line)?, text)
        };
        let before = words.rest().len();
        for axis in AXES {
            words.next_number().map_or(Ok(()), |number| keep(axis, number))?;
        }
        let has_place = words.rest().len() < before;
        // NetworkX takes any word after the place for a shape.
        let is_odd = words.take_while(|word| !word.starts_with('[')).count() % 2 == 1;
        let is_shape = |word: &str| {
            SHAPES.iter().any(|shape| word.eq_ignore_ascii_case(shape))
                || (has_place && is_odd && word.starts_with(char::is_alphabetic))
        };
        words.next_if(is_shape).map_or(Ok(()), |shape| keep("shape", shape))?;
        // More words after a bare label may be more of the label.
        let rest = words.rest();
        let is_clear =
            is_quoted || rest.len() < before || rest.starts_with('[') || is_comment(rest);
        let rest = if is_clear { words.parameters(keep)? } else { rest };
        if !rest.is_empty() {
            document.passed_over.add(UNREAD_END, rest, line);
        }
        Ok(())
    }

    fn add_edge(
        &mut self,
        (ends, is_arc): (Edge, bool),
        weight: Option<&str>,
        relation: Option<usize>,
        line: u64,
    ) -> Result<usize> {
        let edge = self.document.edge_count();
        self.document.add_edge(ends, is_arc, line)?;
        let relations = &self.outline.networks[self.choice.network].relations;
        let relation = relation.filter(|_| self.choice.relation.is_none());
        let relation = relation.map(|place| relations[place].title());
        for (name, text) in [("weight", weight), (relations::COLUMN, relation)] {
            text.map_or(Ok(()), |text| self.document.set_named(edge, name, text, line))?;
        }
        Ok(edge)
    }

    /// `1 2 0.5 c Red`
    fn pair(&mut self, mut words: Words, is_arc: bool, of: Option<usize>, line: u64) -> Result<()> {
        let count = self.vertex_count();
        let ends = [vertex(words.next(), count, line)?, vertex(words.next(), count, line)?];
        let edge = self.add_edge((ends, is_arc), words.next_number(), of, line)?;
        let rest = words.parameters(|key, text| {
            let long = SHORT_KEYS.iter().find(|(short, _)| *short == key);
            self.document.set_named(edge, long.map_or(key, |(_, name)| name), text, line)
        })?;
        if !rest.is_empty() {
            self.document.passed_over.add(UNREAD_END, rest, line);
        }
        Ok(())
    }

    fn matrix_cells(&mut self, words: Words, relation: Option<usize>, line: u64) -> Result<()> {
        let ([rows, columns], mut cells) = (self.shape(), self.cells.unwrap_or(0));
        for word in words {
            let Some(number) = value(word) else {
                return at_line(line, format!("{} is not a number", shown(word)));
            };
            if cells < rows * columns && !is_zero(word) {
                let ends = [cells / columns, cells % columns + self.left.unwrap_or(0)];
                let edge = (ends.map(|end| end as u32), self.left.is_none());
                self.add_edge(edge, (number != 1.0).then_some(word), relation, line)?;
            }
            cells += 1;
        }
        self.cells = Some(cells);
        Ok(())
    }

    /// Whether a line of this section and relation is to be read. If so, its direction is noted.
    fn admit(&mut self, section: Section, relation: Option<usize>) -> bool {
        let is_chosen = self.outline.networks.len() == self.choice.network + 1
            && (!section.has_edges() || self.choice.relation.is_none_or(|it| it == relation));
        if let (true, Section::Pairs { are_arcs } | Section::Lists { are_arcs }) =
            (is_chosen, section)
        {
            *(if are_arcs { &mut self.has_arcs } else { &mut self.has_edges }) = true;
        }
        is_chosen
    }

    fn read_line(&mut self, text: &str, line: u64, control: &mut Control) -> Result<()> {
        let (section, relation, mut words) = match self.outline.item(text, line)? {
            Item::Nothing => return Ok(()),
            Item::Line(section, relation, words) => (section, relation, words),
            Item::Heading(section, keyword, words) => {
                self.end_matrix(line)?;
                match (section, self.admit(section, self.outline.relation)) {
                    (Section::Values, _) => self.partitions.begin(&keyword, &words.name(), line)?,
                    (Section::Other, _) => {
                        self.document.passed_over.add("the {text} is not read", &keyword, line)
                    }
                    (Section::Vertices, true) => self.declare_vertices(words, line, control)?,
                    (Section::Matrix, true) => self.cells = Some(0),
                    _ => {}
                }
                return Ok(());
            }
        };
        match (section, self.admit(section, relation)) {
            (Section::Title, _) => self.title(words, line),
            (Section::Values, _) => self.partitions.add(words)?,
            (Section::Other, _) | (_, false) => {}
            (Section::Vertices, _) => self.vertex(words, line)?,
            (Section::Pairs { are_arcs }, _) => self.pair(words, are_arcs, relation, line)?,
            (Section::Matrix, _) => self.matrix_cells(words, relation, line)?,
            (Section::Lists { are_arcs }, _) => {
                let source = vertex(words.next(), self.vertex_count(), line)?;
                for word in words {
                    control.tick(self.document.edge_count())?;
                    let target =
                        vertex(Some(word.trim_start_matches('-')), self.vertex_count(), line)?;
                    self.add_edge(([source, target], are_arcs), None, relation, line)?;
                }
            }
        }
        Ok(())
    }

    /// A name may be given after the edges that it is for, so the choice waits for the whole file.
    fn read_chosen(
        &mut self,
        lines: &mut Lines,
        wanted: &str,
        control: &mut Control,
    ) -> Result<()> {
        let (mut outline, mut texts, mut numbers) =
            (Outline::default(), Labels::default(), Vec::new());
        while lines.advance(control)? {
            let text = lines.text().trim_start();
            if !is_comment(text) {
                outline.item(text, lines.number())?;
                texts.push(text)?;
                memory::push(&mut numbers, lines.number())?;
            }
        }
        self.choice = relations::choose(&outline, wanted)?;
        for (step, (text, line)) in texts.iter().zip(numbers).enumerate() {
            control.tick(step)?;
            self.read_line(text, line, control)?;
        }
        Ok(())
    }
}

/// Parameters must follow a place and a shape, so writers give those to vertices that have none.
fn without_placeholders(columns: &Columns) -> Columns {
    let are_all = |name: &str, is_placeholder: &dyn Fn(&str) -> bool| {
        let cells = columns.position(name).map(|column| columns.cells(column));
        cells.is_none_or(|cells| cells.iter().all(|cell| cell.is_empty() || is_placeholder(cell)))
    };
    let has_no_places = AXES[..2].iter().all(|axis| are_all(axis, &is_zero));
    columns.only(|column| match columns.names()[column].as_str() {
        "x" | "y" => !has_no_places,
        "shape" => !are_all("shape", &|cell| cell == SHAPES[0]),
        _ => true,
    })
}

pub(in crate::io) fn read(
    lines: &mut Lines,
    options: &ReadOptions,
    control: &mut Control,
) -> Result<Listing> {
    let mut reader = Reader::default();
    let weights = reader.document.attributes.column("weight", 1)?;
    reader.document.attributes.fill_gaps(weights, "1");
    if let Some(wanted) = &options.relation {
        reader.read_chosen(lines, wanted, control)?;
    } else {
        while lines.advance(control)? {
            reader.read_line(lines.text().trim_start(), lines.number(), control)?;
        }
        relations::check_single(&reader.outline)?;
    }
    let (last, count) = (lines.number().max(1), reader.vertex_count());
    reader.end_matrix(last)?;
    let Reader { outline, choice, mut document, partitions, .. } = reader;
    if !outline.networks.get(choice.network).is_some_and(|network| network.has_vertices) {
        return at_line(last, "the network has no line `*Vertices`");
    }
    partitions.give_to(&mut document, count)?;
    document.is_directed = reader.has_arcs && !reader.has_edges;
    // Nothing says which way the cells of a symmetric matrix, or the arcs between two modes, are meant.
    let is_undirected = match reader.left {
        Some(_) => options.kind != Some(Reading::Directed),
        None => !reader.has_arcs && options.kind.is_none() && document.is_symmetric()?,
    };
    if is_undirected {
        document.direct_all(false);
    }
    let mut listing = document.finish(options, control)?;
    listing.vertex_columns = without_placeholders(&listing.vertex_columns);
    listing.source = relations::source(&outline, choice);
    listing.rather = relations::collision(&outline, choice, &listing)?;
    Ok(listing)
}
