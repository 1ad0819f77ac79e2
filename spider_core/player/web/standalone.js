import { Player } from "./player.js";

const player = new Player({ plotly: Promise.resolve(window.Plotly), send: () => {} });
const darkness = matchMedia("(prefers-color-scheme: dark)");
const followDarkness = () => player.root.classList.toggle("ss-dark", darkness.matches);
darkness.addEventListener("change", followDarkness);
followDarkness();
document.querySelector("main").append(player.root);
player.show(JSON.parse(document.getElementById("view").textContent));
