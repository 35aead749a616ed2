#include "grammar/manchester/notation.hpp"

#include "grammar/functional/writer.hpp"
#include "grammar/manchester/forms.hpp"

namespace elide::manchester {

using enum Construct;

void Notation::write_joined(std::span<const Expr> exprs, std::string_view separator) {
  for (const Expr& expr : exprs) {
    if (&expr != exprs.data()) out_ << separator;
    write(expr);
  }
}

void Notation::write_operand(Expr expr) {
  const Construct construct = expressions_.construct(expr);
  const bool is_closed =
      construct <= Literal || construct == ObjectOneOf || construct == DataOneOf || construct == DatatypeRestriction;
  out_ << (is_closed ? "" : "(");
  write(expr);
  out_ << (is_closed ? "" : ")");
}

void Notation::write_restriction(std::string_view word, std::span<const Expr> parts) {
  const std::size_t property = expressions_.construct(parts[0]) == Number ? 1 : 0;
  write(parts[property]);
  out_ << ' ' << word;
  if (property == 1) out_ << ' ' << expressions_.text(parts[0]);
  for (const Expr filler : parts.subspan(property + 1)) {
    out_ << ' ';
    write_operand(filler);
  }
}

void Notation::write_atom(Construct construct, std::span<const Expr> parts) {
  if (construct == SameIndividualAtom || construct == DifferentIndividualsAtom) {
    out_ << (construct == SameIndividualAtom ? "SameAs" : "DifferentFrom");
  } else if (construct == BuiltInAtom) {
    write_full_iri(out_, expressions_.text(parts[0]));  // The OWL API knows no other spelling.
    parts = parts.subspan(1);
  } else {
    const bool is_name = is_leaf(expressions_.construct(parts[0]));
    out_ << (is_name ? "" : "(");
    write(parts[0]);
    out_ << (is_name ? "" : ")");
    parts = parts.subspan(1);
  }
  out_ << '(';
  write_joined(parts, ", ");
  out_ << ')';
}

void Notation::write_data_part(Construct construct, std::span<const Expr> parts) {
  if (construct == Literal) {
    write_quoted(out_, expressions_.text(parts[0]));
    if (parts.size() > 1) out_ << (expressions_.is_entity(parts[1]) ? "^^" : "@");
    write_joined(parts.subspan(1), "");
  } else if (construct == FacetRestriction) {
    const auto known =
        std::ranges::find_if(facets(), [&](const auto& facet) { return facet.second == expressions_.text(parts[0]); });
    out_ << (known != facets().end() ? known->first : local_name(expressions_.text(parts[0]))) << ' ';
    write(parts[1]);
  } else {
    write(parts[0]);
    out_ << '[';
    write_joined(parts.subspan(1), ", ");
    out_ << ']';
  }
}

void Notation::write(Expr expr) {
  const Construct construct = expressions_.construct(expr);
  if (construct == Iri || (construct == Entity && !expressions_.is_blank(expr))) {
    return write_name_(expressions_.text_id(expr));
  }
  if (is_leaf(construct)) {
    out_ << expressions_.text(expr);
    return;
  }
  const std::span<const Expr> parts = expressions_.arguments(expr);
  if (const Twins* row = twins_for(restrictions, construct)) return write_restriction(row->word, parts);
  if (shape(construct).sort == Sort::Atom) return write_atom(construct, parts);
  switch (construct) {
    case Literal:
    case FacetRestriction:
    case DatatypeRestriction:
      return write_data_part(construct, parts);
    case ObjectInverseOf:
      out_ << "inverse (";
      write(parts[0]);
      out_ << ')';
      return;
    case ObjectComplementOf:
    case DataComplementOf:
      out_ << "not ";
      return write_operand(parts[0]);
    case ObjectIntersectionOf:
    case DataIntersectionOf:
    case ObjectUnionOf:
    case DataUnionOf:
      for (const Expr& part : parts) {
        if (&part != parts.data()) out_ << (construct == ObjectUnionOf || construct == DataUnionOf ? " or " : " and ");
        write_operand(part);
      }
      return;
    case ObjectOneOf:
    case DataOneOf:
      out_ << '{';
      write_joined(parts, ", ");
      out_ << '}';
      return;
    case Variable:
      if (const std::string_view iri = expressions_.text(parts[0]);
          iri.starts_with(variable_namespace) && is_plain_local_name(iri.substr(variable_namespace.size()))) {
        out_ << '?' << iri.substr(variable_namespace.size());
      } else {
        write_full_iri(out_ << '?', iri);
      }
      return;
    default:
      return write_joined(parts, construct == ObjectPropertyChain ? " o " : construct == DLSafeRule ? " -> " : ", ");
  }
}

}  // namespace elide::manchester
