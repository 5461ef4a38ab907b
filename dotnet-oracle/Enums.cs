using System;
using System.Collections.Generic;
using System.Reflection;
using System.Reflection.Emit;

namespace Parity;

/// <summary>Real enum types, declared from a case's value such as <c>3 in flags byte {Read=1,Write=2}</c>.</summary>
internal static class Enums
{
    // An assembly costs far more than a type, and a type more the fuller its assembly is.
    private const int TypesPerAssembly = 256;

    private static readonly Dictionary<string, Type> Declared = [];

    private static ModuleBuilder? module;

    public static object Read(string text)
    {
        var parts = text.Split([" in "], 2, StringSplitOptions.None);
        if (!Declared.TryGetValue(parts[1], out var type))
        {
            if (module is null || Declared.Count == TypesPerAssembly)
            {
                StartAssembly();
            }
            Declared[parts[1]] = type = Declare(parts[1]);
        }
        return Enum.ToObject(type, Convert.ChangeType(parts[0], Enum.GetUnderlyingType(type), null));
    }

    private static void StartAssembly()
    {
        Declared.Clear();
        module = AssemblyBuilder
            .DefineDynamicAssembly(new AssemblyName("Enums"), AssemblyBuilderAccess.RunAndCollect)
            .DefineDynamicModule("Enums");
    }

    private static Type Declare(string declaration)
    {
        var words = declaration.Split(' ');
        var underlying = Values.TypeNamed(words[words.Length - 2]);
        var builder = module!.DefineEnum($"Declared{Declared.Count}", TypeAttributes.Public, underlying);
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
