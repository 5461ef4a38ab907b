using System;
using System.Collections.Generic;
using System.Reflection;
using System.Reflection.Emit;

namespace Parity;

/// <summary>Real enum types, declared from a case's value such as <c>3 in flags byte {Read=1,Write=2}</c>.</summary>
internal static class Enums
{
    private const int MostKept = 4096;

    private static readonly Dictionary<string, Type> Declared = [];

    public static object Read(string text)
    {
        var parts = text.Split([" in "], 2, StringSplitOptions.None);
        if (!Declared.TryGetValue(parts[1], out var type))
        {
            if (Declared.Count == MostKept)
            {
                Declared.Clear();
            }
            Declared[parts[1]] = type = Declare(parts[1]);
        }
        return Enum.ToObject(type, Convert.ChangeType(parts[0], Enum.GetUnderlyingType(type), null));
    }

    private static Type Declare(string declaration)
    {
        var words = declaration.Split(' ');
        var underlying = Values.TypeNamed(words[words.Length - 2]);
        var builder = AssemblyBuilder
            .DefineDynamicAssembly(new AssemblyName("Enums"), AssemblyBuilderAccess.RunAndCollect)
            .DefineDynamicModule("Enums")
            .DefineEnum("Declared", TypeAttributes.Public, underlying);
        if (words[0] == "flags")
        {
            builder.SetCustomAttribute(new CustomAttributeBuilder(typeof(FlagsAttribute).GetConstructor([])!, []));
        }
        var members = words[words.Length - 1].Split(['{', '=', ',', '}'], StringSplitOptions.RemoveEmptyEntries);
        for (var index = 0; index < members.Length; index += 2)
        {
            builder.DefineLiteral(members[index], Convert.ChangeType(members[index + 1], underlying, null));
        }
        return builder.CreateTypeInfo()!.AsType();
    }
}
