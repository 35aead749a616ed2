/// XML with namespaces, through Expat. No external entity and no external DTD is ever read.
#pragma once

#include <optional>
#include <span>

#include "grammar/text/reading.hpp"

namespace elide::xml {

inline constexpr std::string_view xml_namespace = "http://www.w3.org/XML/1998/namespace";

/// Beyond its first megabytes, entities may make a document this many times as long.
inline constexpr float largest_entity_growth = 100;
inline constexpr std::size_t always_expanded_bytes = std::size_t{32} << 20U;

/// How many entities may be defined by other entities, which also bounds how deep they nest.
inline constexpr unsigned most_nested_entities = 1000;

struct Name {
  std::string_view space;
  std::string_view local;
  std::string_view prefix{};
  std::uint32_t number = 0;  ///< Unless it is 0, it is small and means this name throughout the document.

  [[nodiscard]] bool is(std::string_view wanted_space, std::string_view wanted) const {
    return local == wanted && space == wanted_space;
  }
};

struct Attribute {
  Name name;
  std::string_view value;
};

struct Tag {
  const Name& name;
  std::span<const Attribute> attributes;
  std::span<const Attribute> xml_attributes;  ///< Such as `xml:lang`. They are not among the others.
  std::size_t offset;
  std::string_view base;      ///< From `xml:base`, here or further out.
  std::string_view language;  ///< Likewise from `xml:lang`.

  /// An attribute in no namespace.
  [[nodiscard]] std::optional<std::string_view> find(std::string_view local) const;
};

/// The views last for one call. An exception ends the parse, and reaches its caller.
class Handler {
 public:
  Handler() = default;
  Handler(const Handler&) = delete;
  Handler& operator=(const Handler&) = delete;
  virtual ~Handler() = default;

  virtual void prefix(std::string_view /*name*/, std::string_view /*iri*/) {}
  virtual void open(const Tag& tag) = 0;
  virtual void text(std::string_view /*piece*/, std::size_t /*offset*/) {}
  virtual void comment(std::string_view /*text*/) {}
  virtual void instruction(std::string_view /*target*/, std::string_view /*data*/) {}
  virtual void close(std::size_t /*offset*/) {}
};

/// For a piece of text between elements. Fails unless it is white space.
void expect_no_text(const Source& source, std::string_view piece, std::size_t offset);

void parse(const Source& source, std::string_view base, Handler& handler);

/// The same, with the threads and the progress of a reading. The handler is only called on this thread.
void parse(const Reading& reading, Handler& handler);

}  // namespace elide::xml
