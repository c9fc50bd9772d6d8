//! The options of reading, by name. An empty value restores the default.

use super::format::{FORMATS, Format, InputFormat};
use super::options::{DegreeLayout, ReadOptions, Reading};
use super::text::decode::encoding_named;
use crate::base::error::{Error, Result};
use crate::base::message::Message;
use crate::base::names::{Name, Named};
use crate::base::options::{Given, OptionRow, OptionType, Options, Scope, choices_of};

impl Options for ReadOptions {
    const TABLE: &'static [OptionRow<Self>] = &[
        OptionRow {
            name: "input_format",
            takes: OptionType::Choice(input_formats),
            scope: Scope::All,
            default: "",
            help: "The format of a graph. By default its contents and its name decide.",
            set: |options, given| {
                options.format = given.value().map(InputFormat::from_name).transpose()?;
                Ok(())
            },
        },
        OptionRow {
            name: "kind",
            takes: OptionType::Choice(choices_of::<Reading>),
            scope: Scope::All,
            default: "",
            help: "The kind of graph. By default what the file declares, and otherwise undirected.",
            set: |options, given| given.one_of(&kinds()).map(|kind| options.kind = kind),
        },
        OptionRow {
            name: "directed",
            takes: OptionType::Flag,
            scope: Scope::All,
            default: "false",
            help: "Each edge leads from its first vertex to its second.",
            set: |options, given| given.choose(&mut options.kind, Some(Reading::Directed)),
        },
        OptionRow {
            name: "bipartite",
            takes: OptionType::Flag,
            scope: Scope::All,
            default: "false",
            help: "First and second vertices are on different sides.",
            set: |options, given| given.choose(&mut options.kind, Some(Reading::Bipartite)),
        },
        OptionRow {
            name: "undirected",
            takes: OptionType::Flag,
            scope: Scope::All,
            default: "false",
            help: "Edges have no direction, whatever the file says; opposite arcs become one edge.",
            set: |options, given| given.choose(&mut options.kind, Some(Reading::Undirected)),
        },
        OptionRow {
            name: "simplify",
            takes: OptionType::Flag,
            scope: Scope::All,
            default: "false",
            help: "Drop and count loops and repeated edges, instead of refusing them.",
            set: |options, given| given.is_on().map(|is_on| options.simplify = is_on),
        },
        OptionRow {
            name: "header",
            takes: OptionType::Flag,
            scope: Scope::All,
            default: "",
            help: "Whether the first row of an edge list or a matrix is a header.",
            set: |options, given| given.flag().map(|header| options.header = header),
        },
        OptionRow {
            name: "ends",
            takes: OptionType::Columns,
            scope: Scope::All,
            default: "",
            help: "The two columns of an edge list that hold the ends: names, or numbers from 1.",
            set: |options, given| given.pair().map(|ends| options.ends = ends),
        },
        OptionRow {
            name: "row_names",
            takes: OptionType::Flag,
            scope: Scope::All,
            default: "",
            help: "Whether the first column of a matrix holds the names of its rows.",
            set: |options, given| given.flag().map(|row_names| options.row_names = row_names),
        },
        OptionRow {
            name: "skip_columns",
            takes: OptionType::ColumnList,
            scope: Scope::All,
            default: "",
            help: "The columns to leave out: names, numbers from 1, or ranges such as `2-5`.",
            set: |options, given| given.list().map(|columns| options.skip_columns = columns),
        },
        OptionRow {
            name: "weight_column",
            takes: OptionType::Column,
            scope: Scope::All,
            default: "",
            help: "The column that holds the weights: a name, or a number from 1.",
            set: |options, given| given.owned().map(|text| options.weight_column = text),
        },
        OptionRow {
            name: "drop_zeros",
            takes: OptionType::Flag,
            scope: Scope::All,
            default: "false",
            help: "Drop the edges of weight 0.",
            set: |options, given| given.is_on().map(|is_on| options.drop_zeros = is_on),
        },
        OptionRow {
            name: "input_sample",
            takes: OptionType::Whole(0),
            scope: Scope::All,
            default: "",
            help: "The index of the sample to read, in a file that holds several.",
            set: |options, given| given.index().map(|index| options.input_sample = index),
        },
        OptionRow {
            name: "vertices",
            takes: OptionType::Path,
            scope: Scope::All,
            default: "",
            help: "A table of the vertices: their ids first, then their attributes. It may add isolated vertices.",
            set: |options, given| given.owned().map(|path| options.vertices = path.map(Into::into)),
        },
        OptionRow {
            name: "vertex_sheet",
            takes: OptionType::Column,
            scope: Scope::All,
            default: "",
            help: "The sheet of `vertices`, if that is a workbook: its name, or its number from 1.",
            set: |options, given| given.owned().map(|text| options.vertex_sheet = text),
        },
        OptionRow {
            name: "relation",
            takes: OptionType::Text,
            scope: Scope::All,
            default: "",
            help: "The relation to read from a Pajek file that holds several: its name or its number.",
            set: |options, given| given.owned().map(|text| options.relation = text),
        },
        OptionRow {
            name: "sheet",
            takes: OptionType::Column,
            scope: Scope::All,
            default: "",
            help: "The sheet to read from a workbook: its name, or its number from 1.",
            set: |options, given| given.owned().map(|text| options.sheet = text),
        },
        OptionRow {
            name: "separator",
            takes: OptionType::Text,
            scope: Scope::All,
            default: "",
            help: "What separates the fields of a row: a sign such as `;`, or `tab` or `space`.",
            set: |options, given| given.separator().map(|sign| options.separator = sign),
        },
        OptionRow {
            name: "encoding",
            takes: OptionType::Text,
            scope: Scope::All,
            default: "",
            help: "The encoding of a file that is not in Unicode, such as `windows-1252`.",
            set: |options, given| {
                given.value().map(encoding_named).transpose()?;
                options.encoding = given.value().map(str::to_owned);
                Ok(())
            },
        },
        OptionRow {
            name: "histogram",
            takes: OptionType::Flag,
            scope: Scope::Degrees,
            default: "false",
            help: "Rows are `degree count`, as the ending .distrib implies.",
            set: |options, given| given.choose(&mut options.layout, DegreeLayout::Histogram),
        },
        OptionRow {
            name: "list",
            takes: OptionType::Flag,
            scope: Scope::Degrees,
            default: "false",
            help: "Every number is a degree, however many stand on a line.",
            set: |options, given| given.choose(&mut options.layout, DegreeLayout::List),
        },
        OptionRow {
            name: "column",
            takes: OptionType::Column,
            scope: Scope::Degrees,
            default: "",
            help: "Each row is a vertex, with its degree in this column: a name, or a number from 1.",
            set: |options, given| {
                match (given.value(), &options.layout) {
                    (Some(column), _) => options.layout = DegreeLayout::Column(column.into()),
                    (None, DegreeLayout::Column(_)) => options.layout = DegreeLayout::Detect,
                    (None, _) => {}
                }
                Ok(())
            },
        },
        OptionRow {
            name: "columns",
            takes: OptionType::Columns,
            scope: Scope::Degrees,
            default: "",
            help: "The two columns of directed or bipartite degrees: names, or numbers from 1.",
            set: |options, given| given.pair().map(|columns| options.columns = columns),
        },
        OptionRow {
            name: "from_graph",
            takes: OptionType::Flag,
            scope: Scope::Degrees,
            default: "false",
            help: "Take the degrees and labels of a graph. The options and formats of graphs imply it.",
            set: |options, given| given.is_on().map(|is_on| options.from_graph = is_on),
        },
    ];
}

fn input_formats() -> Vec<Name<()>> {
    let name = |&Format { name, aliases, about, .. }| Name {
        value: (),
        name,
        aliases,
        description: about,
    };
    FORMATS.iter().filter(|format| format.input.is_some()).map(name).collect()
}

fn kinds() -> Vec<(&'static str, Reading)> {
    Reading::NAMES.iter().map(|row| (row.name, row.value)).collect()
}

impl<'a> Given<'a> {
    fn value(self) -> Option<&'a str> {
        Some(self.text).filter(|text| !text.is_empty())
    }

    fn refusal(self, expected: &str) -> Error {
        let sentence = format!("{{{}}} must be {expected}, not `{{value}}`", self.name);
        let message = Message::new("invalid_argument", sentence).option(self.name);
        Error::invalid(message.text("value", self.text))
    }

    fn one_of<T: Copy>(self, choices: &[(&str, T)]) -> Result<Option<T>> {
        let Some(value) = self.value() else { return Ok(None) };
        match choices.iter().find(|(name, _)| name.eq_ignore_ascii_case(value)) {
            Some(&(_, choice)) => Ok(Some(choice)),
            None => {
                let names: Vec<_> = choices.iter().map(|(name, _)| *name).collect();
                Err(self.refusal(&names.join(" or ")))
            }
        }
    }

    fn flag(self) -> Result<Option<bool>> {
        self.one_of(&[("true", true), ("false", false)])
    }

    fn is_on(self) -> Result<bool> {
        Ok(self.flag()? == Some(true))
    }

    /// A flag that stands for one of several choices: turning it off leaves another choice alone.
    fn choose<T: Default + PartialEq>(self, slot: &mut T, choice: T) -> Result<()> {
        if self.is_on()? {
            *slot = choice;
        } else if *slot == choice {
            *slot = T::default();
        }
        Ok(())
    }

    fn index(self) -> Result<Option<u64>> {
        let parse = |value: &str| value.parse().map_err(|_| self.refusal("a whole number"));
        self.value().map(parse).transpose()
    }

    fn owned(self) -> Result<Option<String>> {
        Ok(self.value().map(str::to_owned))
    }

    fn list(self) -> Result<Vec<String>> {
        let items = self.value().into_iter().flat_map(|value| value.split(','));
        Ok(items.map(str::trim).filter(|item| !item.is_empty()).map(str::to_owned).collect())
    }

    fn separator(self) -> Result<Option<char>> {
        let Some(value) = self.value() else { return Ok(None) };
        match (value.to_lowercase().as_str(), value.as_bytes()) {
            ("tab" | "\\t" | "\t", _) => Ok(Some('\t')),
            ("space" | " ", _) => Ok(Some(' ')),
            ("comma", _) => Ok(Some(',')),
            ("semicolon", _) => Ok(Some(';')),
            (_, &[sign]) if sign.is_ascii_punctuation() && !b"\"#%".contains(&sign) => {
                Ok(Some(sign.into()))
            }
            _ => Err(self.refusal("tab, space, or one sign that starts no quote and no comment")),
        }
    }

    fn pair(self) -> Result<Option<[String; 2]>> {
        let Some(value) = self.value() else { return Ok(None) };
        let (first, second) = value
            .split_once(',')
            .ok_or_else(|| self.refusal("two columns with a comma between"))?;
        Ok(Some([first, second].map(|column| column.trim().to_owned())))
    }
}
