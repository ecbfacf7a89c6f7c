//! Double-NUL lists, owned.

use alloc::borrow::ToOwned;
use alloc::vec::Vec;
use core::borrow::Borrow;
use core::fmt;
use core::hash::{Hash, Hasher};
use core::ops::Deref;

use super::{MultiStr, StringList, Text, UnitStr};
use crate::encoding::Unit;

/// A double-NUL list that is built at run time. It derefs to [`MultiStr`].
///
/// ```
/// use tchar::*;
///
/// let mut filter: MultiString<TCHAR> = [text!("Logs"), text!("*.log")].into_iter().collect();
/// filter.push(text!(""));
/// filter.push(&text_format!("v%d", 7));
/// assert_eq!(filter.as_units(), text_buf!("Logs\0*.log\0\0v7\0"));
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct MultiString<U> {
    /// Ends with two NULs. The empty list has no units at all, so that it needs no allocation.
    units: Vec<U>,
}

impl<U: Unit> MultiString<U> {
    /// The empty list. It does not allocate.
    pub const fn new() -> Self {
        Self { units: Vec::new() }
    }

    /// A copy of the list that is all of `units`. It adds the terminators that they lack, as a value in the
    /// registry may.
    pub fn from_units(units: &[U]) -> Self {
        Self::from_vec(units.to_vec())
    }

    pub(crate) fn from_vec(mut units: Vec<U>) -> Self {
        let len = units.len() + MultiStr::missing_terminators(&units);
        units.resize(if len == 1 { 0 } else { len }, U::NUL);
        Self { units }
    }

    /// Adds a member, which may be empty.
    pub fn push(&mut self, member: &(impl Text<U> + ?Sized)) {
        let member = member.source().text();
        // Reserved first: a failure must not leave the list without its end.
        self.units.reserve(member.len() + 2);
        self.units.pop();
        self.units.extend_from_slice(member);
        self.units.extend([U::NUL; 2]);
    }
}

impl<U: Unit> Default for MultiString<U> {
    fn default() -> Self {
        Self::new()
    }
}

impl<U: Unit> Deref for MultiString<U> {
    type Target = MultiStr<U>;

    #[inline]
    fn deref(&self) -> &MultiStr<U> {
        // Only the empty list lacks its terminators.
        MultiStr::from_units(&self.units).unwrap_or_default()
    }
}

impl<U: Unit> Borrow<MultiStr<U>> for MultiString<U> {
    fn borrow(&self) -> &MultiStr<U> {
        self
    }
}

impl<U: Unit> ToOwned for MultiStr<U> {
    type Owned = MultiString<U>;

    fn to_owned(&self) -> MultiString<U> {
        MultiString::from_units(self.as_units())
    }
}

impl<U: Unit> Hash for MultiString<U> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        MultiStr::hash(self, state);
    }
}

impl<U: Unit> fmt::Debug for MultiString<U> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        MultiStr::fmt(self, f)
    }
}

impl<U: Unit, Member: Text<U>> Extend<Member> for MultiString<U> {
    fn extend<I: IntoIterator<Item = Member>>(&mut self, members: I) {
        members.into_iter().for_each(|member| self.push(&member));
    }
}

impl<U: Unit, Member: Text<U>> FromIterator<Member> for MultiString<U> {
    fn from_iter<I: IntoIterator<Item = Member>>(members: I) -> Self {
        let mut list = Self::new();
        list.extend(members);
        list
    }
}

impl<'a, U: Unit> IntoIterator for &'a MultiString<U> {
    type Item = &'a UnitStr<U>;
    type IntoIter = StringList<'a, U>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}
