import { render } from "preact";
import type { PageData } from "../page-data.ts";
import { RunPage } from "./run-page.tsx";
import { Scoreboard } from "./scoreboard.tsx";

const data: PageData = JSON.parse(document.getElementById("data")?.textContent ?? "");
const root = document.body.appendChild(document.createElement("div"));
render(data.page === "run" ? <RunPage data={data} /> : <Scoreboard data={data} />, root);
