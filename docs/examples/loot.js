// The WebAssembly build from JavaScript: node docs/examples/loot.js build/wasm/loam.js
const createLoam = require(require("path").resolve(process.argv[2]));

const OK = 0, EXHAUSTED = 8, FORMAT_JSON = 2;
const UNLIMITED = -1n; // a uint64_t is a BigInt

createLoam().then((wasm) => {
    const loam = wasm._loam_create();
    const program = "2 { loot(sword; shield; potion; key; map) } 2. :- loot(key), loot(map).";
    wasm.ccall("loam_add_text", "number", ["number", "string"], [loam, program]);
    let status = wasm._loam_begin_sampling(loam, 3n, 0, 0);
    while (status === OK && (status = wasm._loam_step(loam, UNLIMITED)) === OK) {
        const text = wasm._loam_model_text(wasm._loam_last_model(loam), FORMAT_JSON, 0);
        const atoms = JSON.parse(wasm.UTF8ToString(text));
        console.log(atoms.map((atom) => atom.args[0].name).join(" and "));
    }
    if (status !== EXHAUSTED) {
        console.error(wasm.UTF8ToString(wasm._loam_error_message(loam)));
        process.exitCode = 1;
    }
    wasm._loam_destroy(loam);
});
