#include "grammar/functional/writer.hpp"

#include <atomic>

#include "calculus/logic/parallel.hpp"
#include "grammar/text/proper_lists.hpp"

namespace elide {

void write_quoted(Output& out, std::string_view text) {
  out << '"';
  out.escaped(
      text, [](char letter) { return letter == '"' || letter == '\\'; },
      [](char letter) { return letter == '"' ? "\\\"" : "\\\\"; });
  out << '"';
}

void FunctionalWriter::write_literal(std::span<const Expr> parts) {
  write_quoted(out_, expressions_.text(parts[0]));
  if (parts.size() == 1) return;
  out_ << (expressions_.is_entity(parts[1]) ? "^^" : "@");
  write(parts[1]);
}

void FunctionalWriter::write_list(std::span<const Expr> exprs) {
  for (const Expr& expr : exprs) {
    if (&expr != exprs.data()) out_ << ' ';
    write(expr);
  }
}

void FunctionalWriter::write(Expr expr) {
  using enum Construct;
  const Construct construct = expressions_.construct(expr);
  if (construct == Iri || (construct == Entity && !expressions_.is_blank(expr))) {
    return names_.write(out_, expressions_.text_id(expr));
  }
  if (is_leaf(construct)) {
    out_ << expressions_.text(expr);
    return;
  }
  const std::span<const Expr> children = expressions_.children(expr);
  if (construct == Literal) return write_literal(children);
  if (construct == FacetRestriction) return write_list(children);

  if (shape(construct).sort != Sort::None) out_ << shape(construct).keyword;
  out_ << '(';
  if (construct == Declaration) {
    write_list(children.first(children.size() - 1));
    out_ << (children.size() > 1 ? " " : "") << keyword(expressions_.kind(children.back())) << '(';
    write(children.back());
    out_ << ')';
  } else {
    write_list(children);
  }
  out_ << ')';
}

namespace {

/// The threads spell out a piece each, and pass them on in turn.
void write_lines(const Writing& writing, std::span<const Expr> axioms) {
  constexpr std::size_t piece_size = 2048;
  const Ontology& ontology = writing.ontology;
  std::vector<std::optional<Abbreviator>> names(writing.threads);
  std::vector<Output> texts(writing.threads);
  constexpr std::size_t given_up = SIZE_MAX;
  std::atomic<std::size_t> turn = 0;
  in_parallel(writing.threads, (axioms.size() + piece_size - 1) / piece_size, [&](unsigned thread, std::size_t piece) {
    try {
      if (!names[thread]) names[thread].emplace(ontology.expressions.symbols, ontology.prefixes);
      Output& text = texts[thread];
      FunctionalWriter writer(ontology.expressions, *names[thread], text);
      const std::size_t end = std::min((piece + 1) * piece_size, axioms.size());
      for (std::size_t at = piece * piece_size; at < end; ++at) {
        ontology.expressions.prefetch(axioms.subspan(at));
        writer.write(axioms[at]);
        text << '\n';
      }
      for (std::size_t now = turn; now != piece; now = turn) {
        if (now == given_up) return;
        turn.wait(now);
      }
      text.move_to(writing.out);
      turn.compare_exchange_strong(piece, piece + 1);
      turn.notify_all();
    } catch (...) {
      turn = given_up;
      turn.notify_all();
      throw;
    }
  });
}

}  // namespace

void write_functional(const Writing& writing) {
  Ontology& ontology = writing.ontology;
  Output& out = writing.out;
  Abbreviator names(ontology.expressions.symbols, ontology.prefixes);
  FunctionalWriter writer(ontology.expressions, names, out);
  for (const Prefix& prefix : names.prefixes()) {
    write_full_iri(out << "Prefix(" << prefix.name << ":=", prefix.iri);
    out << ")\n";
  }
  out << "\nOntology(";
  if (!ontology.iri.empty()) write_full_iri(out, ontology.iri);
  if (!ontology.iri.empty() && !ontology.version_iri.empty()) write_full_iri(out << ' ', ontology.version_iri);
  out << '\n';
  for (const std::string& import : ontology.sorted_imports()) {
    write_full_iri(out << "Import(", import);
    out << ")\n";
  }
  for (const Expr annotation : ontology.sorted_annotations()) {
    writer.write(annotation);
    out << '\n';
  }
  write_lines(writing, with_proper_lists(writing, ontology.declared_axioms(writing.threads)));
  out << ")\n";
}

}  // namespace elide
