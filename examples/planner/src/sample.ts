import { Board } from './models.js';

export const sampleBoard = (): Board =>
  new Board({
    people: [
      { id: 'ann', name: 'Ann' },
      { id: 'bob', name: 'Bob' },
    ],
    projects: [
      {
        name: 'Website',
        budget: 40,
        tasks: [
          { title: 'Sketch the home page', estimate: 6, status: 'done', assigneeId: 'ann' },
          { title: 'Write the copy', estimate: 10, status: 'doing', assigneeId: 'bob' },
          { title: 'Take photos', estimate: 4, assigneeId: 'ann' },
          { title: 'Check the contrast', estimate: 2 },
        ],
      },
      {
        name: 'Mobile app',
        budget: 60,
        tasks: [
          { title: 'Build the sign-in', estimate: 12, status: 'done', assigneeId: 'bob' },
          { title: 'Work offline', estimate: 24, status: 'doing', assigneeId: 'ann' },
          { title: 'Send reminders', estimate: 16 },
        ],
      },
      {
        name: 'Launch',
        budget: 16,
        tasks: [
          { title: 'Book a venue', estimate: 3, status: 'doing', assigneeId: 'bob' },
          { title: 'Invite the press', estimate: 5 },
        ],
      },
    ],
  });
