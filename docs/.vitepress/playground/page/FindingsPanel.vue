<!-- The findings, and for an archive also its entries. -->
<script setup lang="ts">
import { computed, ref } from "vue";
import Excerpt from "./Excerpt.vue";
import RowList from "./RowList.vue";
import type { Session } from "./session.js";

const { session } = defineProps<{ session: Session }>();
const { state } = session;

const wantsEntries = ref(false);
const isArchive = computed(() => state.opened !== undefined && state.isUsable);
const showsEntries = computed(() => isArchive.value && wantsEntries.value);
const filter = computed({ get: () => state.filter, set: session.setFilter });
const openIndex = computed(() => {
  const index = state.entries.rows.findIndex(({ entry }) => entry === state.sheet?.entry);
  return index < 0 ? -1 : state.entries.start + index;
});
const progressText = computed(() => {
  const { done = 0, total } = state.progress ?? {};
  if (total !== undefined) return `Checked ${done} of ${total} messages`;
  return done > 0 ? `Read ${done} messages` : "Reading";
});
const emptyText = computed(() => {
  if (!state.isUsable || state.progress || (showsEntries.value ? state.entries : state.findings).total > 0) return "";
  if (state.filter) return "Nothing matches the filter.";
  return state.summary ? "✓ Nothing is wrong with these headers." : "Findings appear here as you type.";
});
</script>

<template>
  <section class="pg-panel pg-findings" aria-labelledby="pg-findings-title">
    <header>
      <h2 id="pg-findings-title">Findings</h2>
      <p class="pg-summary" role="status">{{ state.progress ? "Checking…" : state.isUsable ? state.summary : "" }}</p>
    </header>
    <div v-if="isArchive" class="pg-tools">
      <button type="button" class="pg-button" :aria-pressed="!wantsEntries" @click="wantsEntries = false">By host</button>
      <button type="button" class="pg-button" :aria-pressed="wantsEntries" @click="wantsEntries = true">All entries</button>
      <input
        v-model="filter"
        type="search"
        aria-label="Filter"
        :placeholder="wantsEntries ? 'Filter by URL or status' : 'Filter by host, header or code'"
        autocomplete="off"
        autocapitalize="off"
        spellcheck="false"
      />
    </div>
    <div role="alert">
      <p v-if="!state.isUsable" class="pg-unusable"><strong>This input cannot be used:</strong> {{ state.summary }}</p>
    </div>
    <label v-if="state.progress" class="pg-progress">
      {{ progressText }}
      <progress v-if="state.progress.total" :value="state.progress.done" :max="state.progress.total" />
      <progress v-else />
    </label>
    <p v-if="emptyText" class="pg-empty">{{ emptyText }}</p>
    <RowList v-if="showsEntries" label="Entries" :page="state.entries" :current="openIndex" @turn="session.listEntries" @pick="session.showEntry($event.entry)">
      <template #default="{ row }">
        <span class="pg-entry pg-code"><span class="pg-faint">{{ row.entry }}</span> <span>{{ row.title }}</span></span>
      </template>
    </RowList>
    <RowList v-else label="Findings" :page="state.findings" :group-of="(row) => row.group" @turn="session.listFindings" @pick="session.goToFinding">
      <template #default="{ row }">
        <span class="pg-finding">
          <span class="pg-severity" :class="`pg-${row.severity}`">{{ row.severity }}</span>
          <span class="pg-said">
            <span><strong v-if="row.header">{{ row.header }}: </strong>{{ row.message }}</span>
            <Excerpt v-if="row.excerpt" :excerpt="row.excerpt" />
            <span v-if="row.fix"><strong class="pg-fix">Fix:</strong> {{ row.fix }}</span>
            <span class="pg-faint">{{ row.where }} · {{ row.source }}</span>
            <span v-if="row.title" class="pg-faint pg-code pg-title">{{ row.title }}</span>
          </span>
        </span>
      </template>
    </RowList>
  </section>
</template>
