// loam.h as a C++ host uses it.
#include "loam.h"

#include <memory>
#include <string>

int main() {
    const std::unique_ptr<loam_context, decltype(&loam_destroy)> loam(loam_create(), loam_destroy);
    const auto twice = [](void *, loam_context *context, const loam_term *arguments, size_t) {
        const loam_term result = loam_number(context, 2 * loam_term_number(context, arguments[0]));
        return loam_return(context, result) == LOAM_OK;
    };
    loam_add_host_function(loam.get(), "twice", twice, nullptr);
    loam_add_text(loam.get(), "p(@twice(21)).");
    if (loam_begin(loam.get(), nullptr, 0) != LOAM_OK ||
        loam_step(loam.get(), LOAM_UNLIMITED) != LOAM_OK) {
        return 1;
    }
    const std::string text =
        loam_model_text(loam_last_model(loam.get()), LOAM_FORMAT_PLAIN, nullptr);
    return text == "p(42)" ? 0 : 1;
}
