//! Compares what a declaration says of sizes and of null with the metadata.

use tchar_signature::{Kind, Measure, Parameter};
use windows_metadata::reader::{BufferRelationship, ParamDirection};

use super::c_type::CType;
use super::declaration::Declaration;
use super::exceptions::Findings;
use super::link::Form;
use super::our_types::OurReader;
use super::{Checker, RESULT};
use crate::Result;

/// How far a pointer may be followed.
#[derive(PartialEq)]
enum Extent {
    /// To one value, or to a terminator.
    Unsized,
    /// The number is the index of the size.
    Elements(usize),
    Bytes(usize),
    Fixed(usize),
}

impl Checker<'_> {
    /// The signatures must have been found to have as many parameters.
    pub fn compare_buffers(
        &self,
        declaration: &Declaration,
        form: &Form,
        pointer_size: usize,
        findings: &mut Findings,
    ) -> Result<()> {
        let reader = OurReader { definitions: &self.definitions, mode: form.mode, pointer_size };
        let our_types = reader.types_of(declaration)?;
        let their_types = self.sys_types(&form.symbol, pointer_size)?;
        let names = self.parameter_names(declaration)?;
        let described = self.metadata.parameters(&form.symbol)?;

        for (index, (ours, theirs)) in
            declaration.signature.parameters.iter().zip(described).enumerate()
        {
            let mut doubt = |claim: &str, instead: &str| {
                findings.doubt(declaration, &names[index], claim, instead.into());
            };
            let [our_type, their_type] = [&our_types[index], &their_types[index]];
            if matches!((&ours.kind, our_type), (Kind::Plain, CType::Pointer { .. })) {
                // An `unsafe` declaration may spell a handle so.
                if declaration.is_safe || !matches!(their_type, CType::Handle(_)) {
                    doubt("a raw pointer", "no check can follow one");
                }
                continue;
            }

            let takes_none = matches!(ours.kind, Kind::AnyText { takes_none: true })
                || ours.is_optional
                || our_type.is_address() && self.definitions.takes_null(&ours.written.ty);
            if takes_none && !theirs.is_optional() && !theirs.is_reserved() {
                doubt("optional", "the metadata needs a value");
            }

            let CType::Pointer { target, is_const } = our_type else { continue };
            let is_written =
                matches!(theirs.direction(), ParamDirection::Output | ParamDirection::InputOutput);
            if *is_const && is_written {
                doubt("only read", "the metadata has it written");
            }
            if !is_const && target.is_address() && !self.definitions.takes_null(&ours.inner) {
                doubt("never set to null", "the metadata cannot tell");
            }

            let our_extent = self.extent(ours)?;
            let their_extent = Extent::from(theirs.buffer_relationship());
            if !our_extent.covers(&their_extent, target.size(pointer_size)) {
                let instead = format!("the metadata has {}", their_extent.describe(&names));
                doubt(&our_extent.describe(&names), &instead);
            } else if our_extent == Extent::Unsized && may_be_a_buffer(ours, their_type) {
                doubt(&our_extent.describe(&names), "it may be a buffer");
            }
        }

        let gives_address = our_types.last().is_some_and(CType::is_address);
        if gives_address && !self.definitions.takes_null(&declaration.signature.output) {
            findings.doubt(declaration, RESULT, "never null", "the metadata cannot tell".into());
        }
        Ok(())
    }

    fn extent(&self, parameter: &Parameter) -> Result<Extent> {
        Ok(match (&parameter.kind, parameter.size) {
            (_, Some((index, Measure::Len))) => Extent::Elements(index),
            (_, Some((index, Measure::Bytes))) => Extent::Bytes(index),
            (Kind::Buffer { fixed_len: Some(len), .. }, _) => {
                Extent::Fixed(self.definitions.number(len)?)
            }
            _ => Extent::Unsized,
        })
    }
}

/// Whether C may go beyond the one value or the terminated text that we give it.
fn may_be_a_buffer(ours: &Parameter, theirs: &CType) -> bool {
    let CType::Pointer { target, .. } = theirs else { return false };
    let is_untyped = matches!(**target, CType::Void | CType::Integer(1));
    let is_text = matches!(**target, CType::Unit(_));
    is_untyped || is_text && (ours.kind.is_written() || !ours.is_text())
}

impl Extent {
    fn from(relationship: Option<BufferRelationship>) -> Self {
        match relationship {
            None => Self::Unsized,
            Some(BufferRelationship::ElementsParam(index)) => Self::Elements(index as usize),
            Some(BufferRelationship::BytesParam(index)) => Self::Bytes(index as usize),
            Some(BufferRelationship::ElementsConst(len)) => Self::Fixed(len as usize),
        }
    }

    fn covers(&self, theirs: &Self, element_size: Option<usize>) -> bool {
        match (self, theirs) {
            (Self::Fixed(ours), Self::Fixed(theirs)) => ours >= theirs,
            (
                Self::Elements(ours) | Self::Bytes(ours),
                Self::Elements(theirs) | Self::Bytes(theirs),
            ) if element_size == Some(1) => ours == theirs,
            _ => self == theirs,
        }
    }

    fn describe(&self, names: &[String]) -> String {
        match self {
            Self::Unsized => "no size".into(),
            Self::Elements(index) => format!("units in {}", names[*index]),
            Self::Bytes(index) => format!("bytes in {}", names[*index]),
            Self::Fixed(len) => format!("{len} units"),
        }
    }
}
