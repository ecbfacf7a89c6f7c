//! Small sets as sorted lists. A `BTreeSet` of each type would lengthen every user's clean build.

/// Adds `item` to a sorted list, unless that has it.
pub fn insert_sorted<T: Ord>(sorted: &mut Vec<T>, item: T) {
    if let Err(place) = sorted.binary_search(&item) {
        sorted.insert(place, item);
    }
}
