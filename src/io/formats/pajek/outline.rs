//! The parts of a Pajek file, by its headings: its networks, their relations, and what else it holds.

use hashbrown::HashMap;

use super::line::{Words, is_comment};
use crate::base::error::Result;
use crate::io::text::numbers::is_numeric;
use crate::io::wording::{at_line, past_limit, shown};

/// For networks and relations together.
const MAX_PARTS: usize = 10_000;

/// What the lines under a heading are.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Section {
    #[default]
    Title,
    Vertices,
    Pairs {
        are_arcs: bool,
    },
    Lists {
        are_arcs: bool,
    },
    Matrix,
    /// A partition or a vector: a value for each vertex.
    Values,
    /// A permutation, a cluster or a hierarchy.
    Other,
}

pub(super) struct Relation {
    pub(super) number: String,
    /// Empty if it has none.
    pub(super) name: String,
}

impl Relation {
    pub(super) fn title(&self) -> &str {
        if self.name.is_empty() { &self.number } else { &self.name }
    }
}

#[derive(Default)]
pub(super) struct Network {
    pub(super) name: String,
    pub(super) line: u64,
    pub(super) has_vertices: bool,
    pub(super) relations: Vec<Relation>,
    places: HashMap<String, usize>,
    /// Whether any edge is of no relation.
    pub(super) has_plain_edges: bool,
}

/// The word after the `*` in lower case, and the others.
fn heading(text: &str) -> Option<(String, Words<'_>)> {
    let text = text.strip_prefix('*')?.trim_start();
    let (word, rest) = text.split_at(text.find([' ', '\t', ':']).unwrap_or(text.len()));
    Some((word.to_lowercase(), Words(rest)))
}

/// A line, and what it is.
pub(super) enum Item<'t> {
    /// The section that it begins, its keyword and the words after that.
    Heading(Section, String, Words<'t>),
    /// A line of this section. Edges may be of the relation at this place in their network.
    Line(Section, Option<usize>, Words<'t>),
    Nothing,
}

#[derive(Default)]
pub(super) struct Outline {
    pub(super) networks: Vec<Network>,
    section: Section,
    /// The relation of the section.
    pub(super) relation: Option<usize>,
    /// Whether a `*Vertices` would be the length of a partition or the like.
    awaits_length: bool,
    parts: usize,
}

impl Outline {
    fn count_part(&mut self, line: u64) -> Result<()> {
        self.parts += 1;
        if self.parts > MAX_PARTS {
            return Err(past_limit(
                line,
                "the file has more than the limit of 10,000 networks and relations",
            ));
        }
        Ok(())
    }

    fn has_vertices(&self) -> bool {
        self.networks.last().is_some_and(|network| network.has_vertices)
    }

    /// The current network, or a new one if that has its vertices.
    fn open_network(&mut self, line: u64) -> Result<&mut Network> {
        if self.networks.is_empty() || self.has_vertices() {
            self.count_part(line)?;
            self.networks.push(Network { line, ..Network::default() });
        }
        let last = self.networks.len() - 1;
        Ok(&mut self.networks[last])
    }

    /// The place of a relation of the current network, which is added if it is new.
    fn relation_numbered(&mut self, number: &str, name: &str, line: u64) -> Result<usize> {
        let last = self.networks.len() - 1;
        let Network { relations, places, .. } = &mut self.networks[last];
        let place = *places.entry_ref(number).or_insert(relations.len());
        match relations.get_mut(place) {
            Some(known) if known.name.is_empty() => name.clone_into(&mut known.name),
            Some(_) => {}
            None => {
                relations.push(Relation { number: number.into(), name: name.into() });
                self.count_part(line)?;
            }
        }
        Ok(place)
    }

    /// Takes the next line of the file.
    pub(super) fn item<'t>(&mut self, text: &'t str, line: u64) -> Result<Item<'t>> {
        let Some((keyword, mut words)) = heading(text) else { return self.line(text, line) };
        let awaits_length = std::mem::take(&mut self.awaits_length);
        let section = match keyword.as_str() {
            "vertices" if awaits_length => return Ok(Item::Nothing),
            "vertices" => {
                self.open_network(line)?.has_vertices = true;
                Section::Vertices
            }
            "network" => {
                self.open_network(line)?.name = words.name().into_owned();
                Section::Title
            }
            "partition" | "vector" => Section::Values,
            "permutation" | "cluster" | "hierarchy" => Section::Other,
            "edges" | "arcs" => Section::Pairs { are_arcs: keyword == "arcs" },
            "edgeslist" | "arcslist" => Section::Lists { are_arcs: keyword == "arcslist" },
            "matrix" => Section::Matrix,
            _ if self.section == Section::Title => return self.line(text, line),
            _ => return at_line(line, format!("the section {} is not read", shown(&keyword))),
        };
        (self.section, self.relation) = (section, None);
        self.awaits_length = matches!(section, Section::Values | Section::Other);
        if section.has_edges() && !self.has_vertices() {
            return at_line(line, "expected `*Vertices` first");
        }
        // `*Arcs :2 "likes"`
        if let Some(rest) = words.rest().strip_prefix(':').filter(|_| section.has_edges()) {
            words = Words(rest);
            let number = words.next().unwrap_or_default();
            self.relation = Some(self.relation_numbered(number, &words.name(), line)?);
        }
        Ok(Item::Heading(section, keyword, words))
    }

    fn line<'t>(&mut self, text: &'t str, line: u64) -> Result<Item<'t>> {
        if is_comment(text) {
            return Ok(Item::Nothing);
        }
        self.awaits_length = false;
        let (mut words, mut relation) = (Words(text), self.relation);
        // `2: 5 7` is an edge of the relation 2.
        let digits = text.bytes().take_while(u8::is_ascii_digit).count();
        if let Some(rest) = text[digits..].strip_prefix(':')
            && matches!(self.section, Section::Pairs { .. } | Section::Lists { .. })
        {
            (words, relation) =
                (Words(rest), Some(self.relation_numbered(&text[..digits], "", line)?));
        }
        if let Some(network) = self.networks.last_mut() {
            network.has_plain_edges |= self.section.has_edges() && relation.is_none();
        }
        Ok(Item::Line(self.section, relation, words))
    }
}

impl Section {
    pub(super) fn has_edges(self) -> bool {
        matches!(self, Self::Pairs { .. } | Self::Lists { .. } | Self::Matrix)
    }
}

/// What the start of a text shows of Pajek.
#[derive(PartialEq)]
pub(in crate::io::formats) enum Start {
    None,
    /// Only numbers follow `*Vertices`, as in a vector, which may well hold degrees.
    VectorOrNetwork,
    Network,
}

/// Titles, partitions and vectors may stand above the network.
pub(in crate::io::formats) fn start_of(head: &str) -> Start {
    let mut lines = head.split(['\n', '\r']).map(str::trim).filter(|line| !is_comment(line));
    let (mut start, mut is_first, mut is_named) = (Start::None, true, false);
    while let Some(line) = lines.next() {
        let is_first = std::mem::take(&mut is_first);
        let Some((keyword, mut words)) = heading(line) else { continue };
        let is_size = keyword == "vertices"
            && (is_first || words.next().is_some_and(|size| size.parse::<u64>().is_ok()));
        is_named |= keyword == "network";
        let has_numbers = || lines.clone().take(2).all(is_numeric);
        if (is_named && (is_first || is_size)) || (is_size && !has_numbers()) {
            return Start::Network;
        }
        if is_size {
            start = Start::VectorOrNetwork;
        }
    }
    start
}
