//! Which field of an edge list is which.

use super::header;
use crate::base::error::Result;
use crate::base::message::Message;
use crate::io::columns::MAX_COLUMNS;
use crate::io::judge::{Ends, Glimpse, Holder};
use crate::io::labels::check_text;
use crate::io::options::ReadOptions;
use crate::io::text::header::{Header, Preamble, are_numbered, column_named, count_from};
use crate::io::text::numbers::is_numeric;
use crate::io::text::table::Table;
use crate::io::wording::{at_line, refuse, say};

pub(super) struct Layout {
    pub(super) preamble: Preamble,
    pub(super) width: usize,
    /// The number in the file of each column, if some are left out.
    numbers: Vec<usize>,
    pub(super) ends: [usize; 2],
    /// Whether the ends are only taken for lack of any sign.
    pub(super) ends_are_presumed: bool,
    pub(super) further: Vec<(usize, String)>,
    /// The one of `further` that an option names as the weights.
    pub(super) weights: Option<usize>,
    /// Whether the first column tells the samples of one file apart, as our CSV files do.
    pub(super) has_samples: bool,
    pub(super) notes: Vec<Message>,
}

impl Layout {
    pub(super) fn header(&self) -> Option<&Header> {
        self.preamble.header.as_ref()
    }

    fn names(&self) -> &[String] {
        self.header().map_or(&[], |header| &header.names)
    }

    pub(super) fn glimpse<'a>(&'a self, table: &'a Table) -> Glimpse<'a> {
        let rows = &table.head[self.preamble.rows..];
        Glimpse {
            holder: Holder::File,
            names: self.names(),
            rows,
            width: self.width,
            height: table.complete.then_some(rows.len()),
            has_row_names: self.width > 2 && self.header().is_some_and(Header::has_row_names),
            numbers: &self.numbers,
        }
    }

    pub(super) fn of(table: &Table, options: &ReadOptions) -> Result<Self> {
        let (top, width) = (table.head.first().map_or(1, |row| row.line), table.width().max(2));
        let checked = |width: usize| match width {
            ..=MAX_COLUMNS => Ok(width),
            _ => at_line(top, format!("has {width} fields; an edge list has one edge a line")),
        };
        let preamble = header::preamble(table, checked(width)?, options)?;
        let width =
            checked(width.max(preamble.header.as_ref().map_or(0, |header| header.names.len())))?;
        let mut layout = Self {
            preamble,
            width,
            numbers: table.skipped.numbers(width),
            ends: [0, 1],
            ends_are_presumed: false,
            further: Vec::new(),
            weights: None,
            has_samples: false,
            notes: Vec::new(),
        };
        let find = |wanted| {
            column_named(layout.names(), width, &layout.numbers, wanted)
                .or_else(|message| refuse(top, message))
        };
        let glimpse = layout.glimpse(table);
        let ends = match (&options.ends, Ends::of(&glimpse, options.kind)) {
            (Some([first, second]), _) => Ends::Named([find(first)?, find(second)?]),
            // A comment is no reason to turn the arcs round.
            (None, Ends::Named([1, 0])) if layout.preamble.rows == 0 => Ends::Named([0, 1]),
            (None, ends) => ends,
        };
        let weights = options.weight_column.as_deref().map(find).transpose()?;
        let mut first = glimpse.first_end();
        let has_word_names = first > 0 && !glimpse.rows.iter().all(|row| is_numeric(row.get(0)));
        if ends == Ends::AfterIds {
            first = usize::from(layout.header().is_none() && are_numbered(glimpse.rows));
            let sentence = "the first column was taken for the ids of the edges, and the next two for their ends; {ends=} names others";
            layout.notes.push(say("id_column", sentence));
        } else if has_word_names && !ends.columns().contains(&0) {
            layout.notes.push(say(
                "id_column",
                "the first column was taken for the names of the rows, which are not kept",
            ));
        }
        (layout.ends, layout.ends_are_presumed) =
            (ends.columns(), matches!(ends, Ends::Presumed(_)));
        if layout.ends[0] == layout.ends[1] {
            return refuse(top, say("bad_line", "{ends=} names the same column twice"));
        }
        if weights.is_some_and(|column| column < first || layout.ends.contains(&column)) {
            return refuse(
                top,
                say(
                    "unknown_column",
                    "{weight_column=} names one of the ends, or the names of the rows",
                ),
            );
        }
        let leading: Vec<_> =
            layout.names().iter().take(layout.ends[0]).map(String::as_str).collect();
        let has_samples = matches!(leading[..], ["sample"] | ["sample", "log_weight"]);
        if has_samples && options.input_sample.is_some() {
            first = leading.len();
        }
        layout.further = layout.further_from(first, weights, top)?;
        layout.weights = layout.further.iter().position(|(column, _)| Some(*column) == weights);
        Ok(Self { has_samples, ..layout })
    }

    /// The columns from `first` on that are no ends, with their names.
    fn further_from(
        &self,
        first: usize,
        weights: Option<usize>,
        top: u64,
    ) -> Result<Vec<(usize, String)>> {
        let (names, line) = (self.names(), self.header().map_or(top, |header| header.line));
        let is_unnamed = count_from(0, names.iter().skip(first).map(String::as_str));
        let weights = weights.unwrap_or(self.ends[0].max(self.ends[1]) + 1);
        let named = |column: usize| match names
            .get(column)
            .filter(|name| !name.is_empty() && !is_unnamed)
        {
            Some(name) => check_text(name, line).map(|()| name.clone()),
            None if column == weights && !names.iter().any(|name| name == "weight") => {
                Ok("weight".to_owned())
            }
            None => Ok(format!("column{}", self.numbers.get(column).unwrap_or(&(column + 1)))),
        };
        let columns = (first..self.width).filter(|column| !self.ends.contains(column));
        columns.map(|column| Ok((column, named(column)?))).collect()
    }
}
