//! A stable sort that is compiled once. The standard one makes some 10 KB of code for each comparison that it is given.

use std::cmp::Ordering;

use smallvec::SmallVec;

/// Sorts that leave equal items in their order.
pub(crate) trait StableSort<T> {
    /// As `sort_by` does.
    fn order_by(&mut self, order: impl Fn(&T, &T) -> Ordering);

    /// As `sort_by_key` does.
    fn order_by_key<K: Ord>(&mut self, key: impl Fn(&T) -> K) {
        self.order_by(|x, y| key(x).cmp(&key(y)));
    }
}

impl<T> StableSort<T> for [T] {
    fn order_by(&mut self, order: impl Fn(&T, &T) -> Ordering) {
        for (place, &other) in swaps(self.len(), &|i, j| order(&self[i], &self[j])).iter().enumerate() {
            self.swap(place, other);
        }
    }
}

/// For each place in turn, the one that it must be swapped with.
#[inline(never)]
fn swaps(len: usize, order: &dyn Fn(usize, usize) -> Ordering) -> SmallVec<[usize; 8]> {
    let mut sources: SmallVec<[usize; 8]> = (0..len).collect();
    sources.sort_by(|&i, &j| order(i, j));
    for place in 0..len {
        // An item that stood at an earlier place went where that one's swap says.
        while sources[place] < place {
            sources[place] = sources[sources[place]];
        }
    }
    sources
}
