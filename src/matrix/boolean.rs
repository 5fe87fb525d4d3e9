//! Boolean matrices, read as directed graphs with an edge from `i` to `j` where entry `(i, j)` is set.

use super::{Matrix, basic::fitting};
use crate::{Result, Rng, exact::sorting::StableSort};

/// An entry of a boolean matrix, with the layout of C's `int`.
///
/// ```
/// use ballast::{Bit, Matrix};
///
/// let path = Matrix::from_fn(4, 4, |i, j| Bit::from(j == i + 1));
/// assert!(path.transitive_closure()?[(0, 3)].get());
/// assert_eq!(path.nilpotency_degree()?, Some(4));
/// # Ok::<(), ballast::Error>(())
/// ```
#[repr(transparent)]
#[derive(Clone, Copy, Debug, Default)]
#[doc(alias = "bool_mat_t")]
pub struct Bit(i32);

impl Bit {
    /// Whether it is set.
    pub fn get(self) -> bool {
        self.0 != 0
    }
}

impl From<bool> for Bit {
    fn from(set: bool) -> Bit {
        Bit(set.into())
    }
}

impl PartialEq for Bit {
    fn eq(&self, other: &Bit) -> bool {
        self.get() == other.get()
    }
}

impl std::fmt::Display for Bit {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        u8::from(self.get()).fmt(f)
    }
}

/// How long a walk between two vertices can be.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Walk {
    /// There is none.
    None,
    /// The longest has this many edges.
    Longest(usize),
    /// There are walks of unbounded length.
    Unbounded,
}

fn merge(target: &mut [Bit], source: &[Bit]) {
    target.iter_mut().zip(source).for_each(|(target, source)| *target = (target.get() | source.get()).into());
}

impl Matrix<Bit> {
    /// A random matrix, whose density is itself random.
    pub fn random_bits(rng: &mut Rng, rows: usize, cols: usize) -> Self {
        let density = rng.below(101);
        Self::from_fn(rows, cols, |_, _| (rng.below(100) < density).into())
    }

    /// A random graph without cycles.
    pub fn random_nilpotent(rng: &mut Rng, order: usize) -> Self {
        let mut ranks: Vec<_> = (0..order).collect();
        (1..order).for_each(|i| ranks.swap(i, rng.below(i as i64 + 1) as usize));
        let mut edges = Self::random_bits(rng, order, order);
        edges.update(|i, j, edge| *edge = (edge.get() && ranks[i] < ranks[j]).into());
        edges
    }

    /// The product over "or" and "and"; an error if the shapes do not fit.
    #[doc(alias = "bool_mat_mul")]
    pub fn compose(&self, other: &Self) -> Result<Self> {
        fitting(self.ncols() == other.nrows())?;
        let mut z = Self::from_fn(self.nrows(), other.ncols(), |_, _| Bit(0));
        for i in 0..self.nrows() {
            (0..self.ncols()).filter(|&k| self[(i, k)].get()).for_each(|k| merge(z.row_mut(i), other.row(k)));
        }
        Ok(z)
    }

    /// Which pairs are joined by a walk of exactly this length; an error unless this is square.
    #[doc(alias = "bool_mat_pow_ui")]
    pub fn walks_of_length(&self, length: u64) -> Result<Self> {
        let n = self.order()?;
        (0..u64::BITS - length.leading_zeros()).rev().try_fold(
            Self::from_fn(n, n, |i, j| (i == j).into()),
            |power, bit| {
                let square = power.compose(&power)?;
                if length >> bit & 1 == 1 { square.compose(self) } else { Ok(square) }
            },
        )
    }

    /// Which pairs are joined by a walk of at least one edge (Warshall); an error unless this is square.
    #[doc(alias = "bool_mat_transitive_closure")]
    pub fn transitive_closure(&self) -> Result<Self> {
        let (n, mut reach) = (self.order()?, self.clone());
        for k in 0..n {
            let onward = reach.row(k).to_vec();
            for i in 0..n {
                if reach[(i, k)].get() {
                    merge(reach.row_mut(i), &onward);
                }
            }
        }
        Ok(reach)
    }

    /// The vertices, each after all that it reaches and that do not reach it, for a transitive graph.
    fn sinks_first(&self) -> Vec<usize> {
        let mut vertices: Vec<_> = (0..self.nrows()).collect();
        let reach = |&i: &usize| {
            self.row(i).iter().filter(|edge| edge.get()).count() + usize::from(!self[(i, i)].get())
        };
        let reaches: Vec<_> = vertices.iter().map(reach).collect();
        vertices.order_by_key(|&i| reaches[i]);
        vertices
    }

    /// The number of each vertex's strongly connected component. No edge leads to a higher number.
    #[doc(alias = "bool_mat_get_strongly_connected_components")]
    pub fn strongly_connected_components(&self) -> Result<Vec<usize>> {
        let reach = self.transitive_closure()?;
        let (mut numbers, mut count) = (vec![usize::MAX; self.nrows()], 0);
        for i in reach.sinks_first() {
            if numbers[i] == usize::MAX {
                (0..self.nrows())
                    .filter(|&j| j == i || (reach[(i, j)].get() && reach[(j, i)].get()))
                    .for_each(|j| numbers[j] = count);
                count += 1;
            }
        }
        Ok(numbers)
    }

    /// The longest walk between each pair, where a vertex reaches itself by an empty walk.
    #[doc(alias = "bool_mat_all_pairs_longest_walk")]
    pub fn longest_walks(&self) -> Result<Matrix<Walk>> {
        let (reach, n) = (self.transitive_closure()?, self.nrows());
        let mut walks = Matrix::from_fn(n, n, |i, j| if i == j { Walk::Longest(0) } else { Walk::None });
        for (i, j) in reach
            .sinks_first()
            .into_iter()
            .flat_map(|i| (0..n).map(move |j| (i, j)))
            .filter(|&pair| reach[pair].get())
        {
            let onward = (0..n).filter(|&k| self[(i, k)].get()).map(|k| walks[(k, j)]).max();
            walks[(i, j)] = match onward {
                Some(Walk::Longest(length)) if !reach[(i, i)].get() => Walk::Longest(length + 1),
                _ => Walk::Unbounded,
            };
        }
        Ok(walks)
    }

    /// The least power that is zero, if any is; 0 for an empty matrix.
    #[doc(alias = "bool_mat_nilpotency_degree")]
    #[doc(alias = "bool_mat_is_nilpotent")]
    pub fn nilpotency_degree(&self) -> Result<Option<usize>> {
        Ok(match self.longest_walks()?.iter().max() {
            Some(Walk::Unbounded) => None,
            Some(Walk::Longest(length)) => Some(length + 1),
            _ => Some(0),
        })
    }
}
