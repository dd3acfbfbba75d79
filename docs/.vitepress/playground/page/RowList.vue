<!-- One page of a list. It is one stop of the Tab key, and the arrow keys move within it. -->
<script setup lang="ts" generic="Row extends object">
import { computed, nextTick, ref, useTemplateRef, watch } from "vue";
import { pageSize } from "../limits.js";
import type { Page } from "../shapes.js";

const props = defineProps<{
  label: string;
  page: Page<Row>;
  /** The place in the whole list of the row that is shown elsewhere on the page. */
  current?: number;
  groupOf?: (row: Row) => string;
}>();
const emit = defineEmits<{ pick: [row: Row]; turn: [start: number] }>();
defineSlots<{ default(props: { row: Row }): unknown }>();

const list = useTemplateRef<HTMLElement>("list");
const focused = ref(0);
const tabStop = computed(() => Math.min(focused.value, props.page.rows.length - 1));
const end = computed(() => props.page.start + props.page.rows.length);
const buttons = (): HTMLElement[] => [...(list.value?.querySelectorAll<HTMLElement>(".pg-row") ?? [])];

function headingOf(row: Row, index: number): string | undefined {
  const before = props.page.rows[index - 1];
  return before && props.groupOf?.(before) === props.groupOf?.(row) ? undefined : props.groupOf?.(row);
}

function move(event: KeyboardEvent): void {
  const targets: Record<string, number> = {
    ArrowDown: tabStop.value + 1,
    ArrowUp: tabStop.value - 1,
    Home: 0,
    End: props.page.rows.length - 1,
  };
  const target = targets[event.key];
  if (target === undefined) return;
  event.preventDefault();
  buttons()[target]?.focus();
}

function turn(start: number): void {
  if (start >= 0 && start < props.page.total) emit("turn", start);
}

watch(
  () => props.page.start,
  () => {
    focused.value = 0;
    list.value?.scrollTo(0, 0);
  },
);

watch(
  () => props.current,
  async (current = -1) => {
    await nextTick();
    const [box, row] = [list.value, buttons()[current - props.page.start]];
    if (!box || !row) return;
    focused.value = current - props.page.start;
    // `scrollIntoView` would also scroll the page, away from the editor.
    const lowest = row.offsetTop + row.offsetHeight - box.clientHeight;
    box.scrollTop = Math.min(Math.max(box.scrollTop, lowest), row.offsetTop - 32);
  },
);
</script>

<template>
  <ul v-if="page.total > 0" ref="list" class="pg-rows" :aria-label="label" @keydown="move">
    <li v-for="(row, index) in page.rows" :key="index">
      <h3 v-if="headingOf(row, index)" class="pg-group">{{ headingOf(row, index) }}</h3>
      <button
        type="button"
        class="pg-row"
        :tabindex="index === tabStop ? 0 : -1"
        :aria-current="page.start + index === current || undefined"
        @focus="focused = index"
        @click="emit('pick', row)"
      >
        <slot :row="row" />
      </button>
    </li>
  </ul>
  <nav v-if="page.total > pageSize" class="pg-pager" :aria-label="`Pages of ${label.toLowerCase()}`">
    <button type="button" class="pg-button" :aria-disabled="page.start === 0" @click="turn(page.start - pageSize)">Previous</button>
    <span aria-live="polite">{{ page.start + 1 }}–{{ end }} of {{ page.total }}</span>
    <button type="button" class="pg-button" :aria-disabled="end === page.total" @click="turn(end)">Next</button>
  </nav>
</template>
