<!-- A line, with the place of its fault marked. -->
<script setup lang="ts">
import type { Pointed } from "../shapes.js";

defineProps<{ excerpt: Pointed }>();
</script>

<template>
  <span class="pg-excerpt pg-code">{{ excerpt.before }}<span class="pg-caret" role="img" aria-label="here:" />{{ excerpt.after }}</span>
</template>
