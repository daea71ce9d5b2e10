<script setup lang="ts">
import { computed, ref } from "vue";
import TaskRow from "./TaskRow.vue";

interface Task {
  id: number;
  title: string;
  done: boolean;
}

const props = defineProps<{ tasks: Task[] }>();
const emit = defineEmits<{ add: [title: string] }>();
const draft = ref("");
const open = computed(() => props.tasks.filter((task) => !task.done));

function add(): void {
  emit("add", draft.value.trim());
  draft.value = "";
}
</script>

<template>
  <!-- The form stays in view while the list scrolls. -->
  <section class="tasks" :class="{ empty: open.length === 0 }">
    <h2>{{ open.length }} open &middot; {{ tasks.length }} in all</h2>
    <form @submit.prevent="add">
      <input v-model.trim="draft" placeholder="What needs doing?" />
      <button type="submit" :disabled="draft.length < 3">Add</button>
    </form>
    <ul v-if="tasks.length > 0">
      <TaskRow v-for="task in tasks" :key="task.id" v-bind="task">
        <template #actions="{ remove }">
          <a :href="`/tasks/${task.id}`" @click.alt="remove(task)">Open</a>
        </template>
      </TaskRow>
    </ul>
    <p v-else>Nothing to do.</p>
  </section>
</template>

<style scoped lang="scss">
$gap: 0.75rem;

.tasks {
  display: grid;
  gap: $gap;

  // An empty list needs less room.
  &.empty {
    max-height: 12rem;
  }
}
</style>
