//! The classes of a network's slots. A slot never changes its class, and an edge joins two of one
//! class, so every vertex keeps its degrees in each.

use super::by_class::{ByClass, NONE};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory;

pub(super) struct Classes {
    /// They fall along each list.
    pub(super) of_slot: Vec<u32>,
    /// The slots that can be a first end, class after class, and where each class ends among them.
    pub(super) members: Vec<u32>,
    pub(super) ends: Vec<u32>,
    /// For a slot of a mutual pair, the one that the reverse arc has at the same vertex; for others
    /// `NONE`. Empty unless reciprocity is kept.
    pub(super) twins: Vec<u32>,
    /// The positions of the input's edges, by class.
    pub(super) rows: Vec<u32>,
}

impl Classes {
    /// `placed` has the two slots of each edge, in the order of `sorted`.
    pub(super) fn new(
        sorted: ByClass,
        placed: &[[u32; 2]],
        is_undirected: bool,
        control: &mut Control,
    ) -> Result<Self> {
        let ByClass { rows, classes, reverses } = sorted;
        let sides = 1 + usize::from(is_undirected);
        let mut of_slot = memory::filled_watched(2 * rows.len(), 0, control)?;
        let (mut members, mut class) = (memory::with_capacity(sides * rows.len())?, 0);
        for (step, slots) in placed.iter().enumerate() {
            control.tick(step)?;
            class += usize::from(step as u32 == classes[class].1);
            slots.iter().for_each(|&slot| of_slot[slot as usize] = class as u32);
            members.extend(&slots[..sides]);
        }
        let mut twins = memory::filled_watched(2 * reverses.len(), NONE, control)?;
        let mut earlier = memory::filled_watched(reverses.len(), [NONE; 2], control)?;
        for (&row, &[source, target]) in rows.iter().zip(placed).take(reverses.len()) {
            earlier[row as usize] = [source, target];
            let reverse = earlier.get(reverses[row as usize] as usize);
            if let Some(&[other_source, other_target]) = reverse.filter(|slots| slots[0] != NONE) {
                for [a, b] in [[source, other_target], [target, other_source]] {
                    (twins[a as usize], twins[b as usize]) = (b, a);
                }
            }
        }
        let ends = memory::collect(classes.iter().map(|&(_, end)| end * sides as u32))?;
        Ok(Self { of_slot, members, ends, twins, rows })
    }

    /// Then an arc bars its own reverse, unless the two are a pair.
    #[inline(always)]
    pub(super) fn keeps_reciprocity(&self) -> bool {
        !self.twins.is_empty()
    }

    #[inline(always)]
    pub(super) fn twin(&self, slot: u32) -> Option<u32> {
        self.twins.get(slot as usize).copied().filter(|&twin| twin != NONE)
    }
}
