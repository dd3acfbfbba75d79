<!-- The playground: its controls, the editor, and the three panels that tell of the editor's text. -->
<script setup lang="ts">
import { computed, onBeforeUnmount, onMounted, ref, useTemplateRef } from "vue";
import { escaped } from "../../../src/lint/report/excerpt.js";
import { examples } from "./page/examples.js";
import FindingsPanel from "./page/FindingsPanel.vue";
import { takeDropsAndPastes } from "./page/intake.js";
import { createSession } from "./page/session.js";
import TreePanel from "./page/TreePanel.vue";
import ValuesPanel from "./page/ValuesPanel.vue";
import "./styles/page.css";
import "./styles/controls.css";
import "./styles/panels.css";
import "./styles/editor.css";
import "./styles/lists.css";
import "./styles/tree.css";
import "./styles/narrow.css";

const session = createSession();
const { state, switches, current } = session;
const editor = useTemplateRef<HTMLElement>("editor");
const picker = useTemplateRef<HTMLInputElement>("picker");
const isDragging = ref(false);
const leaving = new AbortController();

const labels = [
  { key: "strict", name: "Strict", hint: "Only what a sender may generate" },
  { key: "security", name: "Security", hint: "Missing or weak protections" },
  { key: "showSecrets", name: "Show secrets", hint: "Cookies, tokens, passwords" },
] as const;

const source = computed(() => {
  if (!state.opened) return "";
  return `${escaped(state.opened.name)}${state.sheet?.entry ? `, entry ${state.sheet.entry}` : ""}`;
});

function openPicked(): void {
  const file = picker.value?.files?.[0];
  if (file) session.openFile(file);
  // Without this, picking the same file again would be no change.
  if (picker.value) picker.value.value = "";
}

function clear(): void {
  if (state.opened) session.close();
  else session.openText("");
  session.focus();
}

onMounted(() => {
  if (editor.value) session.mount(editor.value);
  session.openText(examples[0].text);
  // A link of the text below would lose the input, and the site would fetch its page ahead once it is in sight.
  for (const link of document.querySelectorAll<HTMLAnchorElement>(".pg-page a:not([href^='#'])")) link.target = "_blank";
  takeDropsAndPastes(session, isDragging, leaving.signal);
});

onBeforeUnmount(() => {
  leaving.abort();
  session.unmount();
});
</script>

<template>
  <div class="pg" :class="{ 'pg-dragging': isDragging, 'pg-working': state.isBusy }" translate="no">
    <div class="pg-controls">
      <fieldset class="pg-examples" aria-labelledby="pg-examples-title">
        <span id="pg-examples-title" class="pg-faint">Examples</span>
        <button v-for="{ name, text } in examples" :key="name" type="button" class="pg-button" :aria-pressed="!state.opened && state.sheet?.text === text" @click="session.openText(text)">
          {{ name }}
        </button>
      </fieldset>
      <fieldset class="pg-switches" aria-label="Switches">
        <button v-for="{ key, name, hint } in labels" :key="key" type="button" role="switch" class="pg-switch" :title="hint" :aria-checked="switches[key]" @click="switches[key] = !switches[key]">
          {{ name }}
        </button>
      </fieldset>
    </div>
    <div class="pg-panels">
      <section class="pg-panel pg-input" aria-labelledby="pg-input-title">
        <header>
          <h2 id="pg-input-title">Headers</h2>
          <p class="pg-source" aria-live="polite">{{ source }}</p>
          <button type="button" class="pg-button" @click="picker?.click()">Open a file</button>
          <button type="button" class="pg-button" @click="clear">{{ state.opened ? "Close" : "Clear" }}</button>
          <input ref="picker" type="file" hidden @change="openPicked" />
        </header>
        <div ref="editor" class="pg-editor" />
      </section>
      <FindingsPanel :session="session" />
      <ValuesPanel :values="state.sheet?.values ?? []" :current="current" :mode="switches.strict ? 'strict' : 'default'" @pick="session.moveTo($event.from)" />
      <TreePanel :explanation="state.explanation" @light="session.light" />
    </div>
  </div>
</template>
