<script setup lang="ts">
import { ValidationError } from 'antlers';
import { reactive, ref, shallowRef, watchEffect } from 'vue';
import { Booking } from './booking';
import { fields, textsOf, typedValue } from './fields';
import { useForm } from './use-form';

const first = new Booking({
  firstName: 'Ann',
  lastName: 'Lee',
  email: 'ann@example.com',
  arrival: new Date('2027-06-04'),
  departure: new Date('2027-06-07'),
});
const booking = shallowRef(reactive(first));
const { issues, write } = useForm(() => booking.value);

// The inputs keep what was typed, while the model keeps its last valid values.
const texts = ref(textsOf(first));
const json = ref('');
const jsonIssue = ref('');

watchEffect(() => {
  json.value = JSON.stringify(booking.value, null, 2);
  jsonIssue.value = '';
});

function load(): void {
  try {
    const loaded = Booking.parse(JSON.parse(json.value));
    booking.value = reactive(loaded);
    texts.value = textsOf(loaded);
    issues.clear();
  } catch (error) {
    if (!(error instanceof ValidationError || error instanceof SyntaxError)) throw error;
    jsonIssue.value = error.message;
  }
}

const count = (n: number, noun: string): string => `${n} ${noun}${n === 1 ? '' : 's'}`;
</script>

<template>
  <header>
    <h1>Book the cabin</h1>
    <p>Every keystroke is a write to an antlers model. Try to make it invalid.</p>
  </header>
  <main>
    <form novalidate @submit.prevent>
      <div v-for="{ name, label, type } in fields" :key="name">
        <label :for="name">{{ label }}</label>
        <input
          :id="name"
          v-model="texts[name]"
          :name="name"
          :type="type"
          :aria-invalid="issues.has(name)"
          :aria-describedby="`${name}-issue`"
          @input="write(name, typedValue($event.target as HTMLInputElement))"
        >
        <p :id="`${name}-issue`" class="issue" aria-live="polite">{{ issues.get(name) }}</p>
      </div>
      <p class="summary" role="status">
        <strong>{{ booking.name }}</strong>
        <span>{{ count(booking.guests, 'guest') }}, {{ count(booking.nights(), 'night') }}</span>
      </p>
    </form>
    <aside>
      <label for="json">The model, as JSON</label>
      <textarea
        id="json"
        v-model="json"
        name="json"
        spellcheck="false"
        :aria-invalid="jsonIssue !== ''"
        aria-describedby="json-issue"
      ></textarea>
      <p id="json-issue" class="issue" aria-live="polite">{{ jsonIssue }}</p>
      <button type="button" @click="load">Load into the form</button>
    </aside>
  </main>
</template>
