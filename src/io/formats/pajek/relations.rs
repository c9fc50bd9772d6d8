//! The choice among the networks of a Pajek file, and among their relations.

use super::outline::{Network, Outline};
use crate::base::error::Result;
use crate::base::memory;
use crate::base::message::Message;
use crate::graph::edge_key;
use crate::io::listing::Listing;
use crate::io::options::Reading;
use crate::io::wording::{refuse, say, shown};

/// The column of the edges that names their relations.
pub(super) const COLUMN: &str = "relation";
/// A message lists no more choices than this.
const MAX_LISTED: usize = 30;

/// The part of a file that is read.
#[derive(Clone, Copy, Default)]
pub(super) struct Choice {
    pub(super) network: usize,
    /// Without one, all the edges of the network are read.
    pub(super) relation: Option<Option<usize>>,
}

struct Offer<'o> {
    number: String,
    name: &'o str,
    choice: Choice,
}

fn relations(network: &Network, place: usize) -> impl Iterator<Item = Offer<'_>> {
    let choice = move |relation| Choice { network: place, relation: Some(relation) };
    // To Pajek, edges of no relation are of the relation 0.
    let plain = (network.has_plain_edges && !network.relations.is_empty()).then(|| Offer {
        number: "0".into(),
        name: "",
        choice: choice(None),
    });
    plain.into_iter().chain(network.relations.iter().enumerate().map(move |(at, relation)| Offer {
        number: relation.number.clone(),
        name: &relation.name,
        choice: choice(Some(at)),
    }))
}

/// Among several networks, `2:1` is the relation 1 of the second.
fn offers(outline: &Outline) -> Vec<Offer<'_>> {
    if let [network] = &outline.networks[..] {
        return relations(network, 0).collect();
    }
    let mut offers = Vec::new();
    for (place, network) in outline.networks.iter().enumerate() {
        let (number, choice) = (place + 1, Choice { network: place, relation: None });
        offers.push(Offer { number: number.to_string(), name: &network.name, choice });
        let within = |offer: Offer<'_>| format!("{number}:{}", offer.number);
        let numbers = relations(network, place).map(within);
        offers.extend(
            relations(network, place).zip(numbers).map(|(it, number)| Offer { number, ..it }),
        );
    }
    offers
}

fn listed<'o>(offers: impl IntoIterator<Item = &'o Offer<'o>>) -> String {
    let mut offers = offers.into_iter();
    let one = |Offer { number, name, .. }: &Offer| match name.is_empty() {
        true => shown(number),
        false => format!("{} ({})", shown(name), shown(number).trim_matches('`')),
    };
    let list = offers.by_ref().take(MAX_LISTED).map(one).collect::<Vec<_>>().join(", ");
    list + if offers.next().is_some() { " and more" } else { "" }
}

/// The part with this name, or else this number, or else this name in another case.
pub(super) fn choose(outline: &Outline, wanted: &str) -> Result<Choice> {
    let (offers, lower) = (offers(outline), wanted.to_lowercase());
    let line = outline.networks.first().map_or(1, |network| network.line);
    let tests: [&dyn Fn(&&Offer) -> bool; 3] = [
        &|offer| offer.name == wanted,
        &|offer| offer.number == wanted.trim_start_matches(':'),
        &|offer| offer.name.to_lowercase() == lower,
    ];
    let mut found = tests.into_iter().map(|test| offers.iter().filter(test).collect::<Vec<_>>());
    let message = match found.find(|found| !found.is_empty()).as_deref() {
        Some([offer]) => return Ok(offer.choice),
        Some(several) => {
            let sentence = "{name} names several: {known}; give {relation=} the number";
            say("unknown_relation", sentence).text("known", listed(several.iter().copied()))
        }
        None if matches!(&outline.networks[..], [only] if only.name.to_lowercase() == lower) => {
            return Ok(Choice::default());
        }
        None if offers.is_empty() => say(
            "unknown_relation",
            "there is no {name}: the file has no relations; drop {relation=}",
        ),
        None => say("unknown_relation", "there is no {name}; {relation=} takes one of {known}")
            .text("known", listed(&offers)),
    };
    refuse(line, message.text("name", shown(wanted)))
}

/// Refuses a file of several networks, none of which was chosen.
pub(super) fn check_single(outline: &Outline) -> Result<()> {
    let Some(second) = outline.networks.get(1) else { return Ok(()) };
    let sentence = "a second network begins; {relation=} picks one of {known}";
    refuse(second.line, say("several_networks", sentence).text("known", listed(&offers(outline))))
}

/// Where the edges are from, if that is not just the file.
pub(super) fn source(outline: &Outline, choice: Choice) -> String {
    let network = &outline.networks[choice.network];
    let named = |name: &str, number: &str| shown(if name.is_empty() { number } else { name });
    let relations: Vec<_> = relations(network, choice.network).collect();
    let part = match relations.iter().find(|offer| offer.choice.relation == choice.relation) {
        Some(offer) => format!("the relation {} of ", named(offer.name, &offer.number)),
        None if relations.len() > 1 => format!("all {} relations of ", relations.len()),
        None => String::new(),
    };
    let whole = match outline.networks.len() {
        1 if part.is_empty() => return part,
        1 => String::new(),
        _ => format!("the network {} of ", named(&network.name, &(choice.network + 1).to_string())),
    };
    format!("{part}{whole}a file in the format pajek")
}

/// The advice for a network in which two relations have an edge between the same vertices.
pub(super) fn collision(
    outline: &Outline,
    choice: Choice,
    listing: &Listing,
) -> Result<Option<Message>> {
    let offers = offers(outline);
    let is_within =
        |it: &&Offer| it.choice.network == choice.network && it.choice.relation.is_some();
    let column = listing.columns.position(COLUMN).filter(|_| choice.relation.is_none());
    let Some(column) = column.filter(|_| offers.iter().filter(is_within).count() > 1) else {
        return Ok(None);
    };
    let (is_directed, cells) =
        (listing.reading == Reading::Directed, listing.columns.cells(column));
    let keyed =
        listing.edges.iter().zip(0u32..).map(|(&edge, at)| (edge_key(edge, is_directed), at));
    let mut sorted = memory::with_capacity(listing.edges.len())?;
    sorted.extend(keyed);
    sorted.sort_unstable();
    let collide = |pair: &[(_, u32)]| {
        pair[0].0 == pair[1].0 && cells.get(pair[0].1 as usize) != cells.get(pair[1].1 as usize)
    };
    let sentence = "the file holds several relations, which have edges in common: {relation=} picks one of {known}";
    Ok(sorted.windows(2).any(collide).then(|| {
        say("several_relations", sentence).text("known", listed(offers.iter().filter(is_within)))
    }))
}
