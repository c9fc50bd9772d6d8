//! Character entities, as GML and Pajek borrow them from HTML: `&amp;`, `&eacute;`, `&#233;`.

use std::borrow::Cow;

/// The names of U+00A0 to U+00FF.
const LATIN_1: &str = "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg \
    macr deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 \
    iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave \
    Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc \
    Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc \
    euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave \
    uacute ucirc uuml yacute thorn yuml";

/// The character of the entity that `text` begins with, and the length of the entity.
pub(in crate::io) fn leading_entity(text: &str) -> Option<(char, usize)> {
    let end = text.bytes().take(12).position(|byte| byte == b';')?;
    let name = text[..end].strip_prefix('&')?;
    let code = match name.strip_prefix('#') {
        Some(hex) if hex.starts_with(['x', 'X']) => u32::from_str_radix(&hex[1..], 16).ok()?,
        Some(decimal) => decimal.parse().ok()?,
        None => match quick_xml::escape::resolve_xml_entity(name) {
            Some(text) => text.chars().next()?.into(),
            None => 0xA0 + LATIN_1.split(' ').position(|known| known == name)? as u32,
        },
    };
    Some((char::from_u32(code)?, end + 1))
}

/// An `&` that begins no entity stays as it is.
pub(in crate::io) fn unescaped(mut text: &str) -> Cow<'_, str> {
    if !text.contains('&') {
        return text.into();
    }
    let mut plain = String::new();
    while let Some(at) = text.find('&') {
        let (character, length) = leading_entity(&text[at..]).unwrap_or(('&', 1));
        plain.push_str(&text[..at]);
        plain.push(character);
        text = &text[at + length..];
    }
    (plain + text).into()
}
