#include <fmt/core.h>

#include "grammar/rdf/layout.hpp"
#include "grammar/rdf/rdf.hpp"
#include "grammar/text/prefixes.hpp"

namespace elide::rdf {
namespace {

class TurtleWriter {
 public:
  explicit TurtleWriter(const Writing& writing)
      : expressions_(writing.ontology.expressions),
        out_(writing.out),
        graph_(graph_of(writing)),
        layout_(graph_),
        names_(expressions_.symbols, writing.ontology.prefixes) {}

  void document() {
    for (const Prefix& prefix : names_.prefixes()) {
      out_ << "@prefix " << prefix.name << ": ";
      write_iri(prefix.iri);
      out_ << " .\n";
    }
    for (const Node root : layout_.roots()) {
      out_ << '\n';
      if (is_blank(root) && !layout_.needs_label(root)) {
        out_ << "[]";
      } else {
        write(root, 0);
      }
      write_properties(root, 1);
      out_ << " .\n";
    }
  }

 private:
  static std::string coded(char letter) { return fmt::format("\\u{:04X}", static_cast<unsigned>(letter)); }

  void write_iri(std::string_view iri) {
    const auto is_special = [](char letter) {
      return static_cast<unsigned char>(letter) <= 0x20 ||
             std::string_view("<>\"{}|^`\\").find(letter) != std::string_view::npos;
    };
    (out_ << '<').escaped(iri, is_special, coded);
    out_ << '>';
  }

  void write_name(Text iri) {
    if (names_.prefix_for(iri) == nullptr) return write_iri(expressions_.symbols.text(iri));
    names_.write(out_, iri);
  }

  void write_literal(std::span<const Expr> parts) {
    // Line ends and tabs are written as they are, because the OWL API misreads their escapes.
    const std::string_view text = expressions_.text(parts[0]);
    const std::string_view quotes = text.find('\n') == std::string_view::npos ? "\"" : R"(""")";
    const auto is_special = [](char letter) {
      return letter == '"' || letter == '\\' ||
             (static_cast<unsigned char>(letter) < 0x20 && letter != '\n' && letter != '\t');
    };
    (out_ << quotes).escaped(text, is_special, [](char letter) {
      return letter < 0x20 ? coded(letter) : std::string{'\\', letter};
    });
    out_ << quotes;
    if (parts.size() == 1) return;
    if (expressions_.is_entity(parts[1])) {
      out_ << "^^";
      write_name(expressions_.text_id(parts[1]));
    } else {
      out_ << '@' << expressions_.text(parts[1]);
    }
  }

  void write(Node node, unsigned depth) {
    if (is_iri(node)) return write_name(text_of(node));
    if (is_literal(node)) return write_literal(expressions_.children(expr_of(node)));
    if (!layout_.is_nested(node)) {
      out_ << "_:" << graph_.ensure_label(node);
    } else if (const std::vector<Node> items = layout_.list_at(node); !items.empty()) {
      out_ << '(';
      for (const Node item : items) {
        (out_ << '\n').indent(depth + 1);
        write(item, depth + 1);
      }
      out_ << " )";
    } else {
      out_ << '[';
      write_properties(node, depth + 1);
      out_ << " ]";
    }
  }

  void write_properties(Node subject, unsigned depth) {
    const std::span<const Triple> triples = graph_.about(subject);
    for (const Triple& triple : triples) {
      if (&triple == triples.data()) {
        out_ << ' ';
      } else {
        (out_ << " ;\n").indent(depth);
      }
      if (graph_.word(triple.predicate) == "rdf:type"_w) {
        out_ << 'a';
      } else {
        write(triple.predicate, depth);
      }
      out_ << ' ';
      write(triple.object, depth);
    }
  }

  const Expressions& expressions_;
  Output& out_;
  Graph graph_;
  Layout layout_;
  Abbreviator names_;
};

}  // namespace
}  // namespace elide::rdf

void elide::write_turtle(const Writing& writing) { rdf::TurtleWriter(writing).document(); }
