//! A release finds the first NUL, however the buffer was reached.

use std::ops::{Index, IndexMut};

/// An index that gives the last unit, and writes a NUL elsewhere.
struct Sly;

impl Index<Sly> for [u16] {
    type Output = u16;

    fn index(&self, _: Sly) -> &u16 {
        self.last().unwrap()
    }
}

impl IndexMut<Sly> for [u16] {
    fn index_mut(&mut self, _: Sly) -> &mut u16 {
        self[1] = 0;
        self.last_mut().unwrap()
    }
}

#[test]
fn an_index_of_the_programs_own_may_write_anywhere() {
    let mut text = tchar::TStringW::from(tchar::L!("abc"));
    text.get_buffer(0)[Sly] = 0;
    assert_eq!(text, "a");
}

in_every_mode! {
    #[test]
    fn indices_are_inferred_as_on_a_slice() {
        let mut text = TString::from(text!("abc"));
        let mut buffer = text.get_buffer(4);
        for index in 0..2 {
            buffer[index] += 1;
        }
        buffer[3] = buffer[0].min(buffer[1]);
        let at = |index| buffer[index];
        assert_eq!(at(2).count_ones(), 4);
        assert!(format!("{buffer:?}").ends_with("units: [98, 99, 99, 98, 0] }"));
        drop(buffer);
        let tail = &mut text.get_buffer(0)[1..];
        assert_eq!(tail.len(), 4);
    }

    #[test]
    fn writes_in_any_order_agree_with_a_vector() {
        let mut rng = fastrand::Rng::with_seed(1);
        let mut text = TString::new();
        for _ in 0..2000 {
            let mut model = text.as_slice().to_vec();
            let mut buffer = text.get_buffer(rng.usize(..12));
            model.resize(buffer.len(), 0);
            for _ in 0..rng.usize(..4) {
                let start = rng.usize(..model.len());
                let last = rng.usize(start..model.len());
                let unit = rng.u8(..6).into();
                match rng.u8(..7) {
                    0 => (start..=last).rev().for_each(|index| buffer[index] = unit),
                    1 => buffer[start..last + 1].fill(unit),
                    2 => buffer[start..=last].fill(unit),
                    3 => buffer[start..][..=last - start].fill(unit),
                    4 => buffer[..=last][start..].fill(unit),
                    5 => buffer.as_mut()[start..=last].fill(unit),
                    _ => buffer.get_mut(start..=last).unwrap().fill(unit),
                }
                model[start..=last].fill(unit);
            }
            if rng.bool() {
                model.truncate(rng.usize(..=model.len()));
                assert_eq!(buffer.release_buffer_set_length(model.len()).is_err(), model.contains(&0));
            } else {
                buffer.release_buffer();
            }
            assert_eq!(text, TString::from(&model));
        }
    }
}
