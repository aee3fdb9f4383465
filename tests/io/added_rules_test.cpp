#include "stowage/io/added_rules.hpp"

#include "io/lists.hpp"

namespace stowage::testing {

TEST_CASE("a rule is read from one line, with or without its keys") {
  const auto read = [](std::string_view kind, std::string_view text) {
    return io::read_rule_text(*find_rule_kind(kind), text);
  };
  CHECK(read("apart", R"("nuts, salted", food)") == Constraint{"apart", {"nuts, salted", "food"}});
  CHECK(read("keep", "food,Hall,Van") == Constraint{"keep", {"food"}, {"Hall", "Van"}});
  CHECK(read("keep", "in=Hall,food") == Constraint{"keep", {"food"}, {"Hall"}});
  CHECK(read("limit", "value, most=-2.5") ==
        Constraint{.kind = "limit", .total = "value", .most = decimal("-2.5")});
  for (const char* text : {"", "tag=food", "pieces,5", "pieces,most=1,most=2"}) {
    CHECK(refusal_of([&] { read("limit", text); }) ==
          Mentions{"of the form TOTAL[,tag=TAG][,least=N][,most=N][,per=warehouse]"});
  }
}

}  // namespace stowage::testing
