//! The numbers that make up a struct's layout, for C and for Rust to assert.

use syn::ext::IdentExt;
use syn::{Field, Item};

use super::layout::{Layout, Number, Repr, Shape};
use super::names::Own;
use super::speller::Speller;

/// A field that is compiled.
#[derive(Clone, Copy)]
pub struct Member<'a> {
    pub field: &'a Field,
    pub index: usize,
}

impl Member<'_> {
    pub fn rust_name(self) -> String {
        self.field.ident.as_ref().map_or(self.index.to_string(), ToString::to_string)
    }

    pub fn c_name(self) -> String {
        self.field.ident.as_ref().map_or(format!("_{}", self.index), super::text::c_name)
    }

    /// Its name in a struct that someone wrote in C.
    pub fn plain_name(self) -> Option<String> {
        Some(self.field.ident.as_ref()?.unraw().to_string())
    }
}

#[derive(Clone, Copy)]
pub enum Measure<'a> {
    Size,
    Alignment,
    Offset(Member<'a>),
    /// Padding can hide a field's size from the other measures.
    SizeOf(Member<'a>),
}

pub type Fact<'a> = (Measure<'a>, Number);

impl<'a> Speller<'a> {
    /// The fields of the struct that it spells.
    pub fn members(self) -> Vec<Member<'a>> {
        let Item::Struct(item) = &self.source.entries[self.entry].item else { return Vec::new() };
        let fields = item.fields.iter().filter(|field| self.keeps(&field.attrs));
        fields.enumerate().map(|(index, field)| Member { field, index }).collect()
    }

    pub fn layout(self, shape: &Shape) -> Option<Layout> {
        match shape {
            Shape::Unknown => None,
            Shape::Pointer => Some(Layout::of_pointer()),
            Shape::Named(name) => Layout::of_named(name),
            Shape::Array(element, count) => Some(self.layout(element)?.repeated(*count)),
            Shape::Struct(own) => self.deeper()?.measure_struct(*own)?.1,
        }
    }

    /// What is known of a shape. That is nothing for one of no size, which C's compilers disagree on.
    pub fn facts(self, shape: &Shape) -> Vec<Fact<'a>> {
        let (of_fields, layout) = match shape {
            Shape::Struct(own) => self.measure_struct(*own).unwrap_or_default(),
            _ => (Vec::new(), self.layout(shape)),
        };
        match layout {
            Some(Layout { size, .. }) if size == Number::always(0) => Vec::new(),
            Some(Layout { size, align }) => {
                [vec![(Measure::Size, size), (Measure::Alignment, align)], of_fields].concat()
            }
            None => of_fields,
        }
    }

    fn measure_struct(self, own: Own) -> Option<(Vec<Fact<'a>>, Option<Layout>)> {
        let entry = &self.source.entries[own.0];
        let repr = Repr::of(&entry.attributes.applied);
        let findings = Default::default();
        let count = Speller { findings: &findings, ..self.inside(own) }.members().len();
        // The guesses behind a struct that the header only names are not confirmed.
        let is_guessed = !findings.borrow().guesses.is_empty()
            || !entry.attributes.guesses(&["repr"]).is_empty();
        let is_ordered = match &repr.words()[..] {
            [only] if only == "transparent" => count == 1,
            words => words.contains(&"C".into()),
        };
        if !is_ordered || is_guessed && self.is_original(own) {
            return None;
        }
        let members = self.inside(own).members();
        let shapes =
            members.iter().map(|it| self.shape_of(own, &it.field.ty).unwrap_or(Shape::Unknown));
        let shapes = Vec::from_iter(shapes);
        let layouts = Vec::from_iter(shapes.iter().map(|shape| self.layout(shape)));
        let (offsets, layout) = Layout::of_struct(&repr, &layouts);
        let mut facts = Vec::from_iter(members.iter().copied().map(Measure::Offset).zip(offsets));
        for ((member, shape), layout) in members.into_iter().zip(shapes).zip(layouts) {
            // A struct has facts of its own, and a pointer may lead to a private type.
            if shape.held().is_none() && !shape.is_pointer() {
                facts.extend(layout.map(|layout| (Measure::SizeOf(member), layout.size)));
            }
        }
        Some((facts, layout))
    }
}
