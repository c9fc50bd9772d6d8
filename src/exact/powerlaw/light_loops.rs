//! Phase 3: loops at light vertices.

use super::attempt::{Attempt, Step, require};
use super::pairing::{Pair, Pairing, all_distinct};
use super::profile::Class;
use super::record::Rejection;

impl Attempt<'_, '_, '_> {
    /// The preconditions of Phases 3 to 5. They cannot be tested sooner: Phases 1 and 2 make and
    /// break light defects, so until now these were no part of the class.
    pub(super) fn admit_light_defects(&self) -> Step {
        let mut defects = self.pairing.defects().iter();
        let mild = defects.all(|d| d.multiplicity <= if d.is_loop() { 1 } else { 3 });
        require(mild, Rejection::Class)?;
        let (class, caps) = (self.pairing.class(), self.profile.caps);
        require(
            class.loops <= caps.loops
                && class.triples <= caps.triples
                && class.doubles <= caps.doubles,
            Rejection::Class,
        )
    }

    pub(super) fn remove_light_loops(&mut self) -> Step {
        let (profile, entry) = (self.profile, self.pairing.class());
        for loops in (0..entry.loops).rev() {
            let [stars, partners] = profile.loop_bounds(Class { loops, ..entry });
            require(stars > 0 && partners > 0, Rejection::Class)?;
            let [centre, _] = self.pairing.random_defect(1, loops + 1, self.rng);
            let drawn = [(); 2].map(|()| self.pairing.random_pair(self.rng));
            let pairs = loop_switching(self.pairing, centre, drawn).ok_or(Rejection::Forward)?;
            self.pairing.rewire(&pairs)?;

            let [a, b] = self.pairing.ends(drawn.map(|pair| pair[0]));
            self.survive([stars, profile.light_moments[2]], |counts| Ok(counts.loopless_stars()))?;
            let range = [partners, profile.all_moments[1]];
            self.survive(range, |counts| counts.pairs(&[centre, a, b], [a, b]))?;
            self.switched()?;
        }
        Ok(())
    }
}

/// The pairs that join `centre` to the first points of `drawn`, and the second points to each
/// other, if that removes the loop at `centre` and touches no other defect.
pub(super) fn loop_switching(
    pairing: &Pairing,
    centre: u32,
    drawn: [Pair; 2],
) -> Option<[Pair; 3]> {
    let [p, q] = pairing.pairs_between([centre; 2]).next()?;
    let pairs = [[p, drawn[0][0]], [q, drawn[1][0]], [drawn[0][1], drawn[1][1]]];
    let [first, second] = drawn.map(|pair| pairing.ends(pair));
    let valid = all_distinct(&mut [centre, first[0], first[1], second[0], second[1]])
        && !pairing.is_defect(first)
        && !pairing.is_defect(second)
        && pairs.iter().all(|&pair| pairing.multiplicity(pairing.ends(pair)) == 0);
    valid.then_some(pairs)
}
