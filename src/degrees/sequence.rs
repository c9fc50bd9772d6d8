//! A degree sequence within the library's limits.

use crate::base::error::{Error, Result};
use crate::base::memory;

/// The vertices that share one degree.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DegreeClass {
    /// Their degree.
    pub degree: u32,
    /// How many they are.
    pub count: u32,
}

/// The degrees of vertices `0..n`, with `n` and their sum below 2³². It need not be graphical.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DegreeSequence {
    degrees: Vec<u32>,
    classes: Vec<DegreeClass>,
    sum: u32,
}

impl DegreeSequence {
    /// Copies `degrees`, after checking the limits.
    ///
    /// # Errors
    /// [`Error::TooLarge`] if the number of degrees or their sum is 2³² or more; lack of memory.
    pub fn new(degrees: &[u32]) -> Result<Self> {
        let sum = checked_sum(degrees)?;
        Ok(Self { classes: classify(degrees)?, degrees: memory::copied(degrees)?, sum })
    }

    /// Takes `degrees` without a copy.
    ///
    /// # Errors
    /// Those of [`new`](Self::new).
    pub fn from_vec(degrees: Vec<u32>) -> Result<Self> {
        let sum = checked_sum(&degrees)?;
        Ok(Self { classes: classify(&degrees)?, degrees, sum })
    }

    /// Expands a histogram; vertices are numbered in the order of its rows.
    ///
    /// # Errors
    /// Those of [`new`](Self::new).
    pub fn from_histogram(rows: &[DegreeClass]) -> Result<Self> {
        let (mut vertices, mut sum) = (0, 0);
        for row in rows {
            vertices += u64::from(row.count);
            sum += u64::from(row.count) * u64::from(row.degree);
            Self::check_limits(vertices, sum)?;
        }
        memory::check_room(vertices, 0)?;
        let mut degrees = memory::with_capacity(vertices as usize)?;
        for row in rows {
            degrees.extend(std::iter::repeat_n(row.degree, row.count as usize));
        }
        Self::from_vec(degrees)
    }

    pub(crate) fn check_limits(vertices: u64, sum: u64) -> Result<()> {
        for (what, value) in [("number of vertices", vertices), ("sum of the degrees", sum)] {
            if value > u32::MAX.into() {
                return Err(Error::TooLarge(format!(
                    "the {what} reaches {value}; the limit is {}",
                    u32::MAX
                )));
            }
        }
        Ok(())
    }

    /// The degrees, in the order given.
    pub fn degrees(&self) -> &[u32] {
        &self.degrees
    }

    /// The distinct degrees, from the highest to the lowest.
    pub fn classes(&self) -> &[DegreeClass] {
        &self.classes
    }

    /// The number of vertices.
    pub fn vertex_count(&self) -> usize {
        self.degrees.len()
    }

    /// Half the sum of the degrees.
    pub fn edge_count(&self) -> usize {
        self.sum as usize / 2
    }

    /// The sum of the degrees.
    pub fn sum(&self) -> u32 {
        self.sum
    }

    /// The highest degree, or 0 if there are no vertices.
    pub fn max_degree(&self) -> u32 {
        self.classes.first().map_or(0, |class| class.degree)
    }

    /// The vertices by falling degree, ties by rising number. A vertex's position is its *rank*.
    /// Takes memory in proportion to the highest degree, so check feasibility first.
    pub(crate) fn ranking(&self) -> Result<Vec<u32>> {
        let mut next_rank = memory::filled(self.max_degree() as usize + 1, 0)?;
        let mut first = 0;
        for class in &self.classes {
            next_rank[class.degree as usize] = first;
            first += class.count;
        }
        let mut ranking = memory::filled(self.degrees.len(), 0)?;
        for (vertex, &degree) in self.degrees.iter().enumerate() {
            let rank = &mut next_rank[degree as usize];
            ranking[*rank as usize] = vertex as u32;
            *rank += 1;
        }
        Ok(ranking)
    }
}

fn checked_sum(degrees: &[u32]) -> Result<u32> {
    DegreeSequence::check_limits(degrees.len() as u64, 0)?;
    let sum = degrees.iter().map(|&degree| u64::from(degree)).sum();
    DegreeSequence::check_limits(0, sum)?;
    Ok(sum as u32)
}

/// Counts in a table no longer than the sequence; impossible degrees beyond it are sorted instead.
fn classify(degrees: &[u32]) -> Result<Vec<DegreeClass>> {
    let highest = degrees.iter().copied().max().unwrap_or(0) as usize;
    let mut counts = memory::filled(highest.min(degrees.len()) + 1, 0)?;
    let mut oversized = Vec::new();
    for &degree in degrees {
        match counts.get_mut(degree as usize) {
            Some(count) => *count += 1,
            None => memory::push(&mut oversized, degree)?,
        }
    }
    oversized.sort_unstable();
    let mut classes = Vec::new();
    for run in oversized.chunk_by(|a, b| a == b).rev() {
        memory::push(&mut classes, DegreeClass { degree: run[0], count: run.len() as u32 })?;
    }
    for (degree, &count) in counts.iter().enumerate().rev().filter(|(_, count)| **count > 0) {
        memory::push(&mut classes, DegreeClass { degree: degree as u32, count })?;
    }
    Ok(classes)
}
