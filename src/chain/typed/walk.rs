//! The trials of one run.

use hashbrown::HashSet;

use super::links::{Links, NONE};
use super::places::Places;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;
use crate::base::rng::Rng;
use crate::chain::k_switch::{Keep, Referee, Rules};
use crate::chain::pilot::Followed;
use crate::chain::run::{Account, Chain};
use crate::graph::{Edge, Graph, GraphKind};

/// In a digraph, one trial in so many that begin with a directed link is a reversal.
const REVERSAL_PERIOD: u64 = 8;
const LINKS_BETWEEN_REPORTS: usize = 1 << 14;

/// A link that keeps its first end, and would get another second one.
#[derive(Clone, Copy)]
struct Shift {
    link: u32,
    old: Edge,
    second: u32,
}

impl Shift {
    fn new(link: u32, old: Edge, second: u32) -> Self {
        Self { link, old, second }
    }

    fn new_ends(self) -> Edge {
        [self.old[0], self.second]
    }
}

pub(crate) struct TypedWalk {
    links: Links,
    places: Places,
    rng: Rng,
    reverses_triangles: bool,
    /// Where an arc bars its own reverse, no series of switches need do the same.
    reverses_paths: bool,
    /// The links of a wide switch, and every link in some order; none unless k is 3 or more.
    k: usize,
    lots: Vec<u32>,
    shifts: Vec<Shift>,
    /// None if nothing else is kept.
    referee: Option<Referee>,
    /// The links that a pilot follows, each after its class, and those that have never moved.
    followed: Vec<(u32, Edge)>,
    unmoved: HashSet<(u32, Edge)>,
}

impl TypedWalk {
    /// `graph` has two edges or more.
    pub(crate) fn new(
        graph: &Graph,
        rules: &Rules,
        rng: Rng,
        control: &mut Control,
    ) -> Result<Self> {
        let (links, directed) =
            (Links::new(graph, rules, control)?, graph.kind() == GraphKind::Directed);
        let (count, ordered) = (links.ends.len(), directed && !rules.has(Keep::Reciprocity));
        let k = rules.k.unwrap_or(2).min(count);
        let judged = !rules.constraints.is_empty()
            || rules.keeps.iter().any(|&keep| keep != Keep::Reciprocity);
        Ok(Self {
            places: Places::new(graph.vertex_count(), &links.ends, ordered, control)?,
            links,
            rng,
            reverses_triangles: directed && rules.k != Some(2),
            reverses_paths: !ordered,
            k,
            lots: memory::collect(0..if k > 2 { count as u32 } else { 0 })?,
            shifts: memory::with_capacity(k.max(5))?,
            referee: judged
                .then(|| Referee::new(graph, rules, 2 * k.max(5), control))
                .transpose()?,
            followed: Vec::new(),
            unmoved: HashSet::new(),
        })
    }

    /// Follows the links that are not known to be forced, from now on.
    pub(crate) fn following(mut self, control: &mut Control) -> Result<Self> {
        self.followed = self.links.unforced(control)?;
        let count = self.followed.len();
        self.unmoved.try_reserve(count).map_err(|_| memory::exhausted::<(u32, Edge)>(count))?;
        self.unmoved.extend(&self.followed);
        Ok(self)
    }

    fn trial(&mut self, control: &mut Control) -> Result<bool> {
        let coins = self.rng.bits();
        self.shifts.clear();
        if self.k > 2 && coins & 1 == 0 {
            self.propose_wide();
        } else {
            let link = self.rng.below(self.links.ends.len() as u32);
            let may_turn = self.reverses_triangles && self.links.class(link).directed;
            if may_turn && (coins >> 2).is_multiple_of(REVERSAL_PERIOD) {
                self.propose_reversal(link, coins & 2 == 0 || !self.reverses_paths);
            } else {
                self.propose_pair(link, coins & 2 == 0);
            }
        }
        if self.shifts.is_empty() { Ok(false) } else { self.decide(control) }
    }

    /// Makes a–b and c–d into a–d and c–b.
    fn propose_pair(&mut self, link: u32, flip: bool) {
        let (links, class) = (&self.links, self.links.class(link));
        let peer = class.links.start + self.rng.below(class.links.end - class.links.start);
        let ([a, b], [c, d]) = (links.ends[link as usize], links.ends[peer as usize]);
        let [c, d] = if flip && !class.directed { [d, c] } else { [c, d] };
        if a != c && a != d && b != c && b != d && self.make_room([a, b, c, d]) {
            self.shifts.extend([Shift::new(link, [a, b], d), Shift::new(peer, [c, d], b)]);
        }
    }

    /// Whether a–d and c–b are free, or held by links of one class that can shift to a–b and c–d.
    #[inline(always)]
    fn make_room(&mut self, [a, b, c, d]: [u32; 4]) -> bool {
        let [p, q] = [[a, d], [c, b]].map(|pair| self.places.holder(pair));
        if p == NONE || q == NONE {
            return p == q;
        }
        let links = &self.links;
        let forward = [links.ends[p as usize][0] == a, links.ends[q as usize][0] == c];
        self.shifts.extend(match forward {
            _ if links.class_of[p as usize] != links.class_of[q as usize] => return false,
            _ if forward == [true; 2] || !links.class(p).directed => {
                [Shift::new(p, [a, d], b), Shift::new(q, [c, b], d)]
            }
            [false, false] => [Shift::new(p, [d, a], c), Shift::new(q, [b, c], a)],
            _ => return false,
        });
        true
    }

    /// A random link of the same directed class that starts where this one ends, and its own end.
    fn onward(&mut self, link: u32) -> Option<(u32, u32)> {
        let (ends, class) = (&self.links.ends, self.links.class(link));
        let (vertex, members) = (ends[link as usize][1], &ends[class.range()]);
        let start = members.partition_point(|ends| ends[0] < vertex);
        let count = members[start..].partition_point(|ends| ends[0] == vertex) as u32;
        let next = (count > 0).then(|| class.links.start + start as u32 + self.rng.below(count))?;
        Some((next, ends[next as usize][1]))
    }

    /// Makes a → b → c → d into a → c → b → d. With `closed`, d is a, and a triangle turns round.
    /// The chance depends on the out-degrees alone, so it is that of turning them back.
    fn propose_reversal(&mut self, link: u32, closed: bool) -> Option<()> {
        let [a, b] = self.links.ends[link as usize];
        let (middle, c) = self.onward(link)?;
        let (last, d) = if closed {
            let closing = self.places.holder([c, a]);
            self.has((self.links.class_of[link as usize], [c, a])).then_some((closing, a))?
        } else {
            self.onward(middle).filter(|&(_, d)| d != a && self.make_room([a, b, d, c]))?
        };
        let turns = [(link, [a, b], c), (middle, [b, c], d), (last, [c, d], b)];
        self.shifts.extend(turns.map(|(link, old, second)| Shift { link, old, second }));
        Some(())
    }

    fn propose_wide(&mut self) {
        let Self { links, lots, rng, shifts, .. } = self;
        for place in 0..self.k {
            let drawn = place + rng.below((lots.len() - place) as u32) as usize;
            lots.swap(place, drawn);
            let (link, [u, v]) = (lots[place], links.ends[lots[place] as usize]);
            let old =
                if !links.class(link).directed && rng.bits() & 1 == 0 { [v, u] } else { [u, v] };
            shifts.push(Shift { link, old, second: old[1] });
        }
        shifts.sort_unstable_by_key(|shift| shift.link);
        let class = |shift: &Shift| links.class_of[shift.link as usize];
        for peers in shifts.chunk_by_mut(|a, b| class(a) == class(b)) {
            for place in 1..peers.len() {
                let other = rng.below(place as u32 + 1) as usize;
                (peers[place].second, peers[other].second) =
                    (peers[other].second, peers[place].second);
            }
        }
        shifts.retain(|shift| shift.second != shift.old[1]);
    }

    /// Makes the shifts if the graph stays simple and every constraint allows them. Returns whether
    /// it is another graph.
    fn decide(&mut self, control: &mut Control) -> Result<bool> {
        let Self { links, places, shifts, .. } = self;
        shifts.iter().for_each(|shift| places.set(shift.old, NONE));
        let mut placed = 0;
        for shift in &*shifts {
            if shift.old[0] == shift.second || places.holder(shift.new_ends()) != NONE {
                break;
            }
            places.set(shift.new_ends(), shift.link);
            placed += 1;
        }
        let allowed = match &mut self.referee {
            _ if placed < shifts.len() => false,
            None => true,
            Some(referee) => {
                let reverse = |[u, v]: Edge| [v, u];
                let arcs = shifts.iter().map(|shift| [shift.old, shift.new_ends()]);
                let mutual =
                    arcs.clone().zip(&*shifts).filter(|(_, shift)| links.class(shift.link).mutual);
                referee.allows(arcs.chain(mutual.map(|(arcs, _)| arcs.map(reverse))), control)?
            }
        };
        if !allowed {
            shifts[..placed].iter().for_each(|shift| places.set(shift.new_ends(), NONE));
            shifts.iter().for_each(|shift| places.set(shift.old, shift.link));
            return Ok(false);
        }
        shifts.iter().for_each(|shift| links.ends[shift.link as usize] = shift.new_ends());
        Ok(self.note_departures())
    }

    /// Whether any old link is gone: links of one class may just have changed places.
    fn note_departures(&mut self) -> bool {
        let mut any = false;
        for shift in &self.shifts {
            let old = (
                self.links.class_of[shift.link as usize],
                self.links.class(shift.link).normal(shift.old),
            );
            if !self.has(old) {
                if self.unmoved.is_empty() {
                    return true;
                }
                self.unmoved.remove(&old);
                any = true;
            }
        }
        any
    }

    fn has(&self, (class, ends): (u32, Edge)) -> bool {
        let (class, link) = (&self.links.classes[class as usize], self.places.holder(ends));
        class.links.contains(&link) && class.normal(self.links.ends[link as usize]) == ends
    }
}

impl Chain for TypedWalk {
    fn advance(&mut self, trials: u64, control: &mut Control) -> Result<Account> {
        let (batch, mut accepted) = (LINKS_BETWEEN_REPORTS.div_ceil(self.k), 0);
        for done in (0..trials).step_by(batch) {
            control.report("rewiring", done as f64 / trials as f64)?;
            for _ in 0..(trials - done).min(batch as u64) {
                accepted += u64::from(self.trial(control)?);
            }
        }
        Ok(Account::of_trials(trials, accepted))
    }

    /// Edge i has the type of the input's edge i.
    fn into_edges(self: Box<Self>, control: &mut Control) -> Result<Vec<Edge>> {
        self.links.edges(control)
    }
}

impl Followed for TypedWalk {
    fn unmoved(&self) -> usize {
        self.unmoved.len()
    }

    fn overlap(&self, control: &mut Control) -> Result<usize> {
        let mut count = 0;
        for (step, &link) in self.followed.iter().enumerate() {
            control.tick(step)?;
            count += usize::from(self.has(link));
        }
        Ok(count)
    }
}
