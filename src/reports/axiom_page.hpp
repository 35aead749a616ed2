/// The page of `--report`: a summary, and axioms grouped by what they are about, with a search box.
///
/// The axioms are data in the page, and only a few hundred at a time become elements, so that it stays quick.
#pragma once

#include "src/names/sentences.hpp"

namespace elide {

struct AxiomPage {
  struct Entry {
    Expr axiom;
    std::string_view tag{};
    std::vector<Expr> sources{};
  };
  struct Section {
    std::string title;
    std::string note;
    std::vector<Entry> entries{};
  };
  struct PlainList {
    std::string title;
    std::string text;
  };
  struct Left {
    Symbol name;
    std::string reason;
    std::vector<Expr> axioms;
  };
  struct Node {
    Symbol name;
    std::vector<std::pair<std::size_t, Entry>> parents{};  ///< The place of each in the tree, and the inclusion.
    std::vector<Entry> facts{};
  };

  std::string title;
  std::vector<std::string> summary;
  std::vector<Left> left{};
  std::vector<Section> sections{};
  std::vector<PlainList> lists{};  ///< They stand above the axioms, folded.
  std::vector<Node> tree{};        ///< A hierarchy of classes, which is shown first.
};

void write_page(const AxiomPage& page, Sentences& sentences, Output& out);

}  // namespace elide
