//! The sizes of the components (the paper's C4), and with them connectivity.
//!
//! A search starts at each new edge. They advance at the same pace, and those that meet form a
//! *group*. Once all groups but one have run out, every size is known: the last has the vertices
//! that are left. So the cost is that of the second largest component concerned or, inside one
//! random-like component, of searches that meet after about √m edges.

use super::check::{Check, Pacer};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::memory::{self, prefetch};
use crate::chain::k_switch::change::Change;
use crate::chain::k_switch::network::Network;
use crate::graph::{Graph, UnionFind};

const UNSEEN: u32 = u32::MAX;

#[derive(Default)]
struct Front {
    found: Vec<u32>,
    expanded: usize,
    /// The slots that it will have read after its next vertex, so that a hub waits; `MAX` if done.
    work: usize,
    /// The search that stands for its group.
    leader: usize,
    /// For a leader: the vertices that its group has found, and those it has yet to expand.
    size: u32,
    waiting: u32,
    /// For a leader: the old component whose name its group takes.
    name: u32,
}

impl Front {
    #[inline(always)]
    fn look_ahead(&mut self, network: &Network) {
        let lists = self.found.get(self.expanded).map(|&next| network.both_lists(next));
        self.work = lists.map_or(usize::MAX, |[a, b]| self.work + (a.len + b.len) as usize);
    }
}

pub(super) struct Components {
    /// The name of each vertex's component, and the size that goes with each name.
    names: Vec<u32>,
    sizes: Vec<u32>,
    finder: Vec<u32>,
    searches: Vec<Front>,
    active: usize,
    open_groups: usize,
    /// The size and name of each old component, and the size and leader of each new one.
    old: Vec<[u32; 2]>,
    new: Vec<[u32; 2]>,
    stack: Vec<u32>,
}

impl Components {
    pub(super) fn new(graph: &Graph, most_edges: usize, control: &mut Control) -> Result<Self> {
        let mut sets = UnionFind::of_edges(graph.vertex_count(), graph.edges(), control)?;
        let (mut names, mut sizes) = (memory::filled(graph.vertex_count(), 0)?, Vec::new());
        for vertex in 0..names.len() {
            control.tick(vertex)?;
            let lowest = sets.find(vertex as u32) as usize;
            if lowest == vertex {
                names[vertex] = sizes.len() as u32;
                memory::push(&mut sizes, 0)?;
            }
            names[vertex] = names[lowest];
            sizes[names[vertex] as usize] += 1;
        }
        drop(sets);
        Ok(Self {
            finder: memory::filled(names.len(), UNSEEN)?,
            names,
            sizes,
            searches: memory::collect((0..most_edges).map(|_| Front::default()))?,
            active: 0,
            open_groups: 0,
            old: memory::with_capacity(most_edges)?,
            new: memory::with_capacity(most_edges)?,
            stack: Vec::new(),
        })
    }

    fn explore(&mut self, network: &Network, change: &Change, pacer: &mut Pacer) -> Result<()> {
        for search in &mut self.searches[..self.active] {
            search.found.drain(..).for_each(|vertex| self.finder[vertex as usize] = UNSEEN);
        }
        (self.active, self.open_groups) = (change.added.len(), change.added.len());
        for (at, edge) in change.added.iter().enumerate() {
            let found = std::mem::take(&mut self.searches[at].found);
            self.searches[at] = Front { found, leader: at, ..Front::default() };
            edge.iter().try_for_each(|&end| self.meet(at, end))?;
            self.searches[at].look_ahead(network);
        }
        while self.open_groups > 1 {
            let at = (0..self.active).min_by_key(|&at| self.searches[at].work).unwrap_or(0);
            let search = &mut self.searches[at];
            let Some(&vertex) = search.found.get(search.expanded) else { break };
            let lists = network.both_lists(vertex);
            pacer.spend((lists[0].len + lists[1].len) as usize + self.active)?;
            search.expanded += 1;
            if let Some(&later) = search.found.get(search.expanded + 2) {
                prefetch(&network.slots, network.out_list(later).start as usize);
            }
            for list in lists {
                for neighbour in network.members(list) {
                    self.meet(at, neighbour)?;
                    if self.open_groups == 1 {
                        return Ok(());
                    }
                }
            }
            self.searches[at].look_ahead(network);
            let leader = self.searches[at].leader;
            self.searches[leader].waiting -= 1;
            self.open_groups -= usize::from(self.searches[leader].waiting == 0);
        }
        Ok(())
    }

    #[inline(always)]
    fn meet(&mut self, at: usize, vertex: u32) -> Result<()> {
        let (leader, finder) = (self.searches[at].leader, self.finder[vertex as usize]);
        if finder == UNSEEN {
            memory::push(&mut self.searches[at].found, vertex)?;
            self.finder[vertex as usize] = at as u32;
            self.searches[leader].size += 1;
            self.searches[leader].waiting += 1;
            return Ok(());
        }
        let other = self.searches[finder as usize].leader;
        if other != leader {
            self.searches[leader].size += self.searches[other].size;
            self.searches[leader].waiting += self.searches[other].waiting;
            let group = self.searches[..self.active].iter_mut().filter(|s| s.leader == other);
            group.for_each(|search| search.leader = leader);
            self.open_groups -= 1;
        }
        Ok(())
    }
}

impl Check for Components {
    fn allows_after(
        &mut self,
        network: &Network,
        change: &Change,
        pacer: &mut Pacer,
    ) -> Result<bool> {
        self.explore(network, change, pacer)?;
        self.old.clear();
        let names = change.removed.iter().map(|edge| self.names[edge[0] as usize]);
        self.old.extend(names.map(|name| [self.sizes[name as usize], name]));
        self.old.sort_unstable();
        self.old.dedup();

        let searches = &mut self.searches[..self.active];
        let leaders = || searches.iter().enumerate().filter(|(at, search)| search.leader == *at);
        let closed: u32 = leaders().filter(|(_, s)| s.waiting == 0).map(|(_, s)| s.size).sum();
        let rest = self.old.iter().map(|[size, _]| size).sum::<u32>() - closed;
        self.new.clear();
        self.new.extend(
            leaders().map(|(at, s)| [if s.waiting == 0 { s.size } else { rest }, at as u32]),
        );
        self.new.sort_unstable();
        if !self.old.iter().map(|old| old[0]).eq(self.new.iter().map(|new| new[0])) {
            return Ok(false);
        }
        for (&[_, name], &[_, leader]) in self.old.iter().zip(&self.new) {
            searches[leader as usize].name = name;
        }
        Ok(true)
    }

    /// Renames the vertices that moved. Each piece of them holds an end of a new edge.
    fn follow(&mut self, network: &Network, change: &Change, pacer: &mut Pacer) -> Result<()> {
        for (at, edge) in change.added.iter().enumerate() {
            let name = self.searches[self.searches[at].leader].name;
            let mut claim = |vertex: u32, stack: &mut Vec<u32>| {
                let moved = std::mem::replace(&mut self.names[vertex as usize], name) != name;
                if moved { memory::push(stack, vertex) } else { Ok(()) }
            };
            edge.iter().try_for_each(|&end| claim(end, &mut self.stack))?;
            while let Some(vertex) = self.stack.pop() {
                for list in network.both_lists(vertex) {
                    pacer.spend(list.len as usize)?;
                    network.members(list).try_for_each(|next| claim(next, &mut self.stack))?;
                }
            }
        }
        Ok(())
    }
}
