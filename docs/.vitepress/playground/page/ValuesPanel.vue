<!-- Each header's typed value. The list follows the cursor. -->
<script setup lang="ts">
import { computed, ref, watch } from "vue";
import { pageOf } from "../limits.js";
import type { ValueRow } from "../shapes.js";
import RowList from "./RowList.vue";

const props = defineProps<{ values: readonly ValueRow[]; current: number; mode: string }>();
defineEmits<{ pick: [row: ValueRow] }>();

const start = ref(0);
const page = computed(() => pageOf(props.values, start.value));
watch(
  () => props.current,
  (current) => {
    start.value = current;
  },
);
</script>

<template>
  <section class="pg-panel pg-values" aria-labelledby="pg-values-title">
    <header>
      <h2 id="pg-values-title">Typed values</h2>
      <p>{{ mode }} mode</p>
    </header>
    <p v-if="values.length === 0" class="pg-empty">The value of each header appears here.</p>
    <RowList label="Values" :page="page" :current="current" :group-of="(row) => row.group" @turn="start = $event" @pick="$emit('pick', $event)">
      <template #default="{ row }">
        <span class="pg-value">
          <strong class="pg-code">{{ row.name }}</strong>
          <span>
            <span class="pg-code pg-tokens"><span v-for="(token, index) in row.tokens" :key="index" :class="`pg-${token.kind}`">{{ token.text }}</span></span>
            <span v-if="row.note" class="pg-faint pg-note">{{ row.note }}</span>
            <span v-if="row.fault" class="pg-fault" :class="`pg-${row.fault.severity}`">not read: {{ row.fault.message }}</span>
          </span>
        </span>
      </template>
    </RowList>
  </section>
</template>
