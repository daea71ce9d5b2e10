--[[ A queue of jobs that run as coroutines,
     each until it yields. ]]
do
  local Queue = {}
  Queue.__index = Queue

  local MAX_JOBS <const> = 0x40

  --- Makes an empty queue.
  ---@param name string shown in messages
  function Queue.new(name)
    return setmetatable({ name = name, jobs = {}, spent = 0.0 }, Queue)
  end

  function Queue:add(work, ...)
    assert(#self.jobs < MAX_JOBS, "the queue is full\n")
    local arguments = table.pack(...)
    self.jobs[#self.jobs + 1] = coroutine.create(function()
      return work(table.unpack(arguments, 1, arguments.n))
    end)
  end

  function Queue:step()
    for index = #self.jobs, 1, -1 do
      local started = os.clock()
      local ok, problem = coroutine.resume(self.jobs[index])
      if ok and coroutine.status(self.jobs[index]) ~= 'dead' then goto continue end
      if not ok then io.stderr:write(("%s: %s"):format(self.name, problem)) end
      table.remove(self.jobs, index) -- finished, one way or the other
      self.spent = self.spent + (os.clock() - started) * 1e3
      ::continue::
    end
  end

  Queue.usage = [==[
queue:add(work, rows[keys[1]])
]==] .. "\u{2713}"
end
